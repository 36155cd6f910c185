#include "targets/electra/electra.h"

#include "base/encoding.h"
#include "base/text.h"
#include "import/readers/electra/electra_frame.h"
#include "model/validator.h"
#include "targets/electra/preset_file.h"
#include "targets/electra/protocol.h"
#include "targets/electra/unit.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace midihorst::electra {
namespace {

QString rangeText(const UnitControl& control)
{
    constexpr int mostNamed = 4;
    if (control.kind == UnitControl::Kind::List && countOf(control.items) <= mostNamed) {
        QStringList labels;
        for (const Item& item : control.items)
            labels << item.label;
        return labels.join(", ");
    }
    const bool isList = control.kind == UnitControl::Kind::List;
    if (!isList && control.kind != UnitControl::Kind::Fader)
        return {};
    const auto textOf = [&](int shown) {
        const auto item =
            isList ? control.items.begin() + shown : std::ranges::find(control.items, shown, &Item::value);
        return item == control.items.end() ? QString::number(shown) : item->label;
    };
    return Text::tr("%1 to %2").arg(textOf(control.shown.min), textOf(control.shown.max));
}

FaceControl::Kind faceKindOf(const UnitControl& control)
{
    switch (control.kind) {
    case UnitControl::Kind::Fader:
        return control.shown.min < 0 && control.shown.max > 0 ? FaceControl::Kind::CentredKnob
                                                              : FaceControl::Kind::Knob;
    case UnitControl::Kind::Relative:
        return FaceControl::Kind::CentredKnob;
    case UnitControl::Kind::List:
        return FaceControl::Kind::List;
    default:
        return FaceControl::Kind::Button;
    }
}

Usage usageOf(const Layout& layout)
{
    const int presetCount = countOf(layout.presets);
    int pages = 0;
    int controls = 0;
    for (const PresetLayout& preset : layout.presets) {
        pages += countOf(preset.pages);
        controls += countOf(preset.controls);
    }
    const int capacity = presetCount * layout.geometry.pages;
    return {
        pages, capacity,
        Text::tr("%1 of %2 pages, in %n slots", nullptr, presetCount).arg(pages).arg(capacity),
        Text::tr("%n controls. A preset has %1 pages of %2 controls, and room for 50 headings and 50 lists "
                 "of labels.",
                 nullptr, controls)
            .arg(layout.geometry.pages)
            .arg(layout.geometry.spots())};
}

/// JSON has a way to write any character in 7 bits.
QByteArray withEscapes(const QByteArray& utf8)
{
    QByteArray ascii;
    for (const QChar character : QString::fromUtf8(utf8)) {
        if (character.unicode() < 0x80)
            ascii += character.toLatin1();
        else
            ascii.append("\\u").append(QByteArray::number(character.unicode(), 16).rightJustified(4, '0'));
    }
    return ascii;
}

class ElectraTarget : public presets::PresetTarget {
public:
    explicit ElectraTarget(TargetId model) : m_model(model), m_geometry(geometryOf(model)) {}

    [[nodiscard]] TargetId model() const override { return m_model; }
    [[nodiscard]] QString extension() const override { return "epr"; }
    [[nodiscard]] int slotCount() const override { return m_geometry.slotCount(); }

    [[nodiscard]] QString slotTitle(Slot slot) const override
    {
        return Text::tr("Bank %1, preset %2")
            .arg(slot.index / m_geometry.slotsPerBank + 1)
            .arg(slot.index % m_geometry.slotsPerBank + 1);
    }

    [[nodiscard]] Assessment assess(const Device& device) const override
    {
        const Layout layout = layOut(device, m_model);
        Assessment assessment{validate(device), usageOf(layout), warningsOf(layout.carried->losses, device)};
        const int presetCount = countOf(layout.presets);
        if (presetCount > slotCount()) {
            assessment.problems.push_back(
                {.text = Text::tr("The device needs %1 presets, and the unit has %2 slots. Split the device.")
                             .arg(presetCount)
                             .arg(slotCount())});
        } else if (presetCount > 1) {
            // Not a loss: whatever sends or writes the device says which slots or files it takes.
            assessment.problems.push_back(
                {.severity = Severity::Warning,
                 .text = Text::tr("The device is too large for one preset. It takes %1 slots in a row, or as "
                                  "many files.")
                             .arg(presetCount)});
        }
        assessment.problems.insert(assessment.problems.end(), assessment.losses.begin(),
                                   assessment.losses.end());
        assessment.slotsTaken = presetCount;
        return assessment;
    }

    [[nodiscard]] std::vector<Face> faces(const Device& device) const override
    {
        const Layout layout = layOut(device, m_model);
        std::vector<Face> all;
        for (int offset = 0; offset < countOf(layout.presets); ++offset) {
            const PresetLayout& preset = layout.presets[offset];
            const int first = countOf(all);
            for (const PresetLayout::Page& page : preset.pages)
                all.push_back({.slotOffset = offset, .title = page.name, .size = m_geometry.display});
            for (const PresetLayout::Heading& heading : preset.headings) {
                all[first + heading.page].headings.push_back(
                    {m_geometry.headingBounds(heading.spot, heading.width), heading.block->heading,
                     heading.block->place, heading.colour});
            }
            for (const PresetLayout::Placed& placed : preset.controls) {
                const UnitControl& control = *placed.control;
                all[first + placed.page].controls.push_back({m_geometry.controlBounds(placed.spot),
                                                             faceKindOf(control), control.place, control.name,
                                                             rangeText(control), placed.colour});
            }
        }
        return all;
    }

    [[nodiscard]] Result<std::vector<presets::Preset>> presetsOf(const Device& device) const override
    {
        const Problems problems = validate(device);
        if (const auto error = std::ranges::find_if(problems, &Problem::isError); error != problems.end())
            return fail(Notice{error->text, placeOf(device, *error)}.text());
        const Layout layout = layOut(device, m_model);
        std::vector<presets::Preset> all;
        all.reserve(layout.presets.size());
        for (int index = 0; index < countOf(layout.presets); ++index)
            all.push_back({layout.presets[index].name, presetFile(layout, index)});
        return all;
    }

    [[nodiscard]] Result<std::vector<OutputFile>> files(const Device& device, Slot /*slot*/,
                                                        const QString& path) const override
    {
        const auto all = presetsOf(device);
        if (!all)
            return fail(all.error());
        const QString suffix = QFileInfo(path).suffix();
        const qsizetype endOfStem = path.size() - (suffix.isEmpty() ? 0 : suffix.size() + 1);
        std::vector<OutputFile> output;
        for (const presets::Preset& preset : *all) {
            const ByteView content = asBytes(preset.content);
            const QString number = output.empty() ? QString() : QString("-%1").arg(output.size() + 1);
            output.push_back({QString(path).insert(endOfStem, number), {content.begin(), content.end()}});
        }
        return output;
    }

    /// The unit takes more than strict JSON, and a backup of such a preset must go back. So only its outline
    /// is checked.
    [[nodiscard]] Result<presets::Preset> presetIn(const QByteArray& file) const override
    {
        const auto frame = presetFrameIn(file);
        const auto text = toUtf8(frame ? frame->payload : file, {});
        if (!text)
            return fail(text.error());
        const QByteArray outline = text->trimmed();
        QJsonParseError error;
        QJsonDocument::fromJson(outline, &error);
        const bool endsEarly = error.error != QJsonParseError::NoError && error.offset >= outline.size();
        if (endsEarly || !outline.startsWith('{') || !outline.endsWith('}') ||
            !outline.contains("\"version\"") || !outline.contains("\"devices\"") ||
            outline.contains("\"tiles\":"))
            return fail(Text::tr("This is not a whole Electra One preset."));
        const QByteArray content = frame || !allSevenBit(asBytes(file)) ? withEscapes(*text) : file;
        return presets::Preset{presetNameIn(content), content};
    }

    [[nodiscard]] std::unique_ptr<presets::Protocol> makeProtocol() const override
    {
        return electra::makeProtocol();
    }

    [[nodiscard]] std::unique_ptr<presets::UnitModel> makeModel() const override
    {
        return makeUnit(m_model == TargetId::ElectraMini ? UnitKind::Mini : UnitKind::Firmware3);
    }

private:
    TargetId m_model;
    Geometry m_geometry;
};

} // namespace

std::shared_ptr<const presets::PresetTarget> makeTarget(TargetId model)
{
    return std::make_shared<ElectraTarget>(model);
}

} // namespace midihorst::electra
