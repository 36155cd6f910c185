#include "targets/bcr/panel.h"

#include "base/text.h"
#include "model/presentation.h"
#include "targets/bcr/writer.h"

namespace midihorst::bcr {
namespace {

// The BCR2000's measures are those of the overlay in the Mixxx manual. The BCF2000's upper half is assumed
// to be the same, and its faders' slots are estimated.
constexpr double columnPitch = 28.57;
constexpr double panelHeight = 245;
constexpr double stripHeight = 38;

/// One row, by its distances from the overlay's upper edge.
struct PanelRow {
    Seat first;
    QSizeF hole;
    double holeTop;
    double headingTop;
    double headingHeight;
    double captionTop;
    double captionHeight;
};

constexpr QSizeF knobHole(26, 26);
constexpr QSizeF keyHole(15.3, 10.3);

constexpr PanelRow topRow(Seat first)
{
    return {first, knobHole, 9.7, 0, 3.2, 3.3, 6.2};
}

constexpr PanelRow keyRow(int first, double top)
{
    return {{SeatKind::Button, first}, keyHole, top, top - 3.5, 3.2, top + 10.4, 6};
}

constexpr PanelRow lowerRow(int first, double top)
{
    return {{SeatKind::Encoder, first}, knobHole, top, top - 7, 5.5, top + 27, 13};
}

std::vector<PanelRow> rowsInSight(const Hardware& hardware)
{
    const PanelRow top = topRow({SeatKind::Encoder, 1});
    if (hardware.faders > 0)
        return {top,
                keyRow(33, 41.6),
                keyRow(41, 61.6),
                {{SeatKind::Fader, 1}, {13, 125}, 101, 94, 5.5, 227, 13}};
    return {top,
            keyRow(33, 41.6),
            keyRow(41, 61.6),
            lowerRow(33, 101.1),
            lowerRow(41, 152.1),
            lowerRow(49, 203.1)};
}

/// The number on the unit's display.
int displayedAt(const Element& element, const Parameter& parameter, int position)
{
    const Scaling scaling(parameter);
    const auto [first, last] = element.positions;
    const int start = std::clamp(scaling.startPosition(), first, last);
    if (element.motion == Element::Motion::IncVal)
        return element.start + (position - start) * element.increment;
    if (parameter.isList())
        return element.start + scaling.midiAt(position) - scaling.midiAt(start);
    return element.ends.min + (position - first) * (element.ends.max - element.ends.min) / (last - first);
}

/// What the display's numbers mean: "0=Saw, 64=Pulse", or "121…135 = -7 to +7".
QString rangeTextOf(const Element& element, const Parameter& parameter)
{
    if (parameter.isRelative() || (parameter.isSwitch() && parameter.labels.isEmpty()))
        return {};
    const int first = element.positions.min;
    const int last = element.positions.max;
    const QString low = valueTextAt(parameter, first);
    const QString high = valueTextAt(parameter, last);
    if (element.motion != Element::Motion::Turn && element.motion != Element::Motion::IncVal)
        return low == high ? low : QString("%1 / %2").arg(low, high);
    const auto numberAt = [&](int position) {
        return QString::number(displayedAt(element, parameter, position));
    };
    const QString numbers = numberAt(first) + QChar(0x2026) + numberAt(last);
    QStringList named;
    bool allNamed = true;
    for (int position = first; position <= last && !parameter.labels.isEmpty(); ++position) {
        const QString label = labelAt(parameter, position);
        allNamed = allNamed && !label.isEmpty();
        // A stretch of one meaning is named where it begins.
        if (!label.isEmpty() && (position == first || label != labelAt(parameter, position - 1)))
            named << numberAt(position) + '=' + label;
    }
    if (!named.isEmpty())
        return (allNamed ? named : QStringList(numbers) + named).join(", ");
    const QString meaning = Text::tr("%1 to %2").arg(low, high);
    return low == numberAt(first) && high == numberAt(last) ? meaning
                                                            : QString("%1 = %2").arg(numbers, meaning);
}

/// Returns whether the row holds anything.
bool addRow(Face& face, const PanelRow& row, const Page& page, const Device& device)
{
    using Kind = FaceControl::Kind;
    const std::size_t headingsBefore = face.headings.size();
    for (int column = 0; column < rowLength; ++column) {
        const double left = column * columnPitch;
        const Seat seat{row.first.kind, row.first.number + column};
        FaceControl& control = face.controls.emplace_back();
        control.bounds = {{left + (columnPitch - row.hole.width()) / 2, row.holeTop}, row.hole};
        control.caption = {left, row.captionTop, columnPitch, row.captionHeight};
        control.kind = seat.kind == SeatKind::Button  ? Kind::Button
                       : seat.kind == SeatKind::Fader ? Kind::Fader
                                                      : Kind::Knob;
        const auto seated = std::ranges::find(page.elements, seat, &Seated::seat);
        if (seated == page.elements.end())
            continue;
        const Parameter& parameter = device.parameter(seated->element.place);
        control.place = seated->element.place;
        control.name = fullName(parameter);
        control.range = rangeTextOf(seated->element, parameter);
        if (control.kind == Kind::Knob && isCentred(seated->element, parameter))
            control.kind = Kind::CentredKnob;

        const Place module = control.place.with(-1);
        const QRectF above(left + 0.5, row.headingTop, columnPitch - 1, row.headingHeight);
        if (face.headings.size() > headingsBefore && face.headings.back().place == module)
            face.headings.back().bounds |= above;
        else
            face.headings.push_back({above, moduleTitle(device, module), module});
    }
    return face.headings.size() > headingsBefore;
}

} // namespace

std::vector<Face> facesOf(const Device& device, const Layout& layout, const Hardware& hardware)
{
    std::vector<Face> faces;
    for (int offset = 0; offset < countOf(layout.pages); ++offset) {
        const Page& page = layout.pages[offset];
        const QString title = Text::tr("Preset %1 of %2").arg(offset + 1).arg(countOf(layout.pages));
        Face panel{Face::Medium::Panel, offset, title, {rowLength * columnPitch, panelHeight}};
        for (const PanelRow& row : rowsInSight(hardware))
            addRow(panel, row, page, device);
        faces.push_back(std::move(panel));

        const auto addStrip = [&](SeatKind kind, int group, const QString& words) {
            Face strip{Face::Medium::Panel,
                       offset,
                       words.arg(title).arg(group + 1),
                       {rowLength * columnPitch, stripHeight}};
            if (addRow(strip, topRow({kind, group * rowLength + 1}), page, device))
                faces.push_back(std::move(strip));
        };
        for (int group = 0; group < pushEncoderCount / rowLength; ++group) {
            if (group > 0)
                addStrip(SeatKind::Encoder, group, Text::tr("%1, encoder group %2"));
            addStrip(SeatKind::Button, group, Text::tr("%1, pressing the knobs of group %2"));
        }
    }
    return faces;
}

} // namespace midihorst::bcr
