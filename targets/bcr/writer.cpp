#include "targets/bcr/writer.h"

#include "model/display_text.h"
#include "model/presentation.h"
#include "targets/bcr/preset_text.h"

namespace midihorst::bcr {
namespace {

/// Printable ASCII on one line, so nothing that a user has typed can end a comment or make a line too long.
QString commentText(const QString& text)
{
    constexpr int longestComment = 120;
    return displayText(text.simplified(), longestComment).trimmed();
}

QString presetNameOf(const Device& device, int index, int count)
{
    const QString number = count > 1 ? QString(" %1/%2").arg(index + 1).arg(count) : QString();
    const QString name = commentText(device.entry.name()).remove('\'');
    return (name.left(presetNameLength - number.size()).trimmed() + number).trimmed();
}

/// The change for each turn at four speeds. These are the unit's own, but for the acceleration.
const char* resolutionOf(const Element& element, const Parameter& parameter)
{
    const int span = element.motion == Element::Motion::Endless ? 127 : element.span();
    if (span <= 20)
        return "24 24 24 24";
    if (span <= 200)
        return parameter.accelerate ? "96 96 192 384" : "96 96 96 96";
    return span <= 2000 ? "96 192 384 768" : "96 192 768 2304";
}

const char* ringOf(const Seated& seated, const Parameter& parameter)
{
    if (seated.element.motion == Element::Motion::Endless)
        return "off";
    if (seated.seat.number > pushEncoderCount)
        return "1dot";
    if (isCentred(seated.element, parameter))
        return "pan";
    return controlKindOf(parameter) == ControlKind::Knob ? "bar" : "1dot";
}

QString buttonModeOf(const Element& element)
{
    using enum Element::Motion;
    if (element.motion == IncVal)
        return "incval " + QString::number(element.increment);
    return element.motion == Toggle ? "toggle" : element.motion == UpDown ? "updown" : "down";
}

void addSetting(QString& text, const char* keyword, const QString& arguments)
{
    text.append("  ").append(QLatin1String(keyword)).append(' ').append(arguments).append('\n');
}

void addLines(QString& text, const std::vector<TxLine>& lines)
{
    for (const TxLine& line : lines)
        text.append("  ").append(line.text()).append('\n');
}

void addElement(QString& text, const Seated& seated, const Parameter& parameter)
{
    const Element& element = seated.element;
    const bool isCustom = element.standard.isEmpty();
    text += selectorOf(seated.seat);
    if (const QString name = commentText(fullName(parameter)); !name.isEmpty())
        text.append(" ; ").append(name);
    text += '\n';
    // It resets the other settings.
    if (!isCustom)
        addSetting(text, ".easypar", element.standard);
    const bool counts = element.motion == Element::Motion::Turn || element.motion == Element::Motion::IncVal;
    addSetting(text, ".showvalue", counts ? "on" : "off");
    if (seated.seat.kind == SeatKind::Encoder) {
        addSetting(text, ".mode", ringOf(seated, parameter));
        addSetting(text, ".resolution", resolutionOf(element, parameter));
    } else if (seated.seat.kind == SeatKind::Fader) {
        addSetting(text, ".motor", "on");
    } else if (isCustom) {
        addSetting(text, ".mode", buttonModeOf(element));
    }
    addSetting(text, ".default", QString::number(element.start));
    if (isCustom) {
        addSetting(text, ".minmax",
                   QString::number(element.ends.min) + ' ' + QString::number(element.ends.max));
        addLines(text, element.lines);
    }
}

QString textOf(const Page& page, const QString& name, const Device& device, const Hardware& hardware)
{
    int groups = 1;
    for (const Seated& seated : page.elements) {
        if (seated.seat.number <= pushEncoderCount)
            groups = std::max(groups, (seated.seat.number - 1) / rowLength + 1);
    }
    QString text = QString("$rev %1\n$preset\n").arg(hardware.revision);
    addSetting(text, ".name", '\'' + name + '\'');
    // A snapshot would overwrite the synth's sound with the start values.
    addSetting(text, ".snapshot", "off");
    addSetting(text, ".request", page.selection ? "on" : "off");
    addSetting(text, ".egroups", QString::number(groups));
    addSetting(text, ".fkeys", "on");
    addSetting(text, ".lock", "off");
    addLines(text, page.entry);
    text += "  .init\n";
    std::optional<Place> module;
    for (const Seated& seated : page.elements) {
        const Place place = seated.element.place;
        if (std::exchange(module, place.with(-1)) != place.with(-1))
            text.append("\n; Module: ").append(commentText(moduleTitle(device, place))).append('\n');
        addElement(text, seated, device.parameter(place));
    }
    return text + "$end\n";
}

} // namespace

QString moduleTitle(const Device& device, Place place)
{
    const QString name = device.module(place).entry.name().simplified();
    return name.isEmpty() ? QString("Module %1").arg(place.moduleIndex() + 1) : name;
}

bool isCentred(const Element& element, const Parameter& parameter)
{
    const Scaling scaling(parameter);
    const int lowest = scaling.shownAt(element.positions.min);
    return element.motion == Element::Motion::Turn && lowest < 0 &&
           std::abs(lowest + scaling.shownAt(element.positions.max)) <= 1;
}

std::vector<presets::Preset> writePresets(const Device& device, const Layout& layout,
                                          const Hardware& hardware)
{
    std::vector<presets::Preset> written;
    written.reserve(layout.pages.size());
    for (const Page& page : layout.pages) {
        const QString name = presetNameOf(device, countOf(written), countOf(layout.pages));
        written.push_back({shownName(name), textOf(page, name, device, hardware).toLatin1()});
    }
    return written;
}

} // namespace midihorst::bcr
