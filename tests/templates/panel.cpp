#include "tests/templates/panel.h"

#include "model/scaling.h"
#include "model/validator.h"
#include "xml/mhp.h"

namespace midihorst::test {
namespace {

QStringList inHex(const std::vector<midi::Message>& messages)
{
    QStringList texts;
    for (const midi::Message& message : messages)
        texts << toHex(message);
    return texts;
}

} // namespace

Panel::Panel(const Device& device) : m_player(device) {}

Panel Panel::bundled(const QString& name)
{
    return Panel(must(loadMhp(sourcePath("templates/" + name + ".mhp"))).collection.devices.at(0));
}

Panel Panel::of(const QString& xml, int deviceId)
{
    const QString whole =
        QString("<midihorst version='2'><device device-id='%1'><bank><modul name1='Sound'>%2"
                "</modul></bank></device></midihorst>")
            .arg(QString::number(deviceId), xml);
    const MhpFile file = must(parseMhp(whole.toUtf8(), "synth.mhp"));
    EXPECT_TRUE(file.warnings.empty());
    Device device = file.collection.devices.at(0);
    std::swap(device.entry.dumps, device.module({0, 0}).entry.dumps);
    for (const Problem& problem : validate(device))
        ADD_FAILURE() << placeOf(device, problem).toStdString() << ": " << problem.text.toStdString();
    return Panel(device);
}

QStringList Panel::requests()
{
    m_player.enter({}, m_now);
    return inHex(settle());
}

QString Panel::set(const QString& name, int shown)
{
    return inHex(set(find(name), shown)).join(", ");
}

std::vector<midi::Message> Panel::set(Place place, int shown)
{
    must(m_player.set(place, shown, m_now));
    return settle();
}

void Panel::hear(ByteView message)
{
    m_player.receive(message, m_now);
    EXPECT_TRUE(m_player.takeRefusedDumps().empty()) << toHex(message).toStdString();
    EXPECT_TRUE(settle().empty());
}

int Panel::shown(Place place) const
{
    return Scaling(m_player.device().parameter(place)).shownAt(m_player.position(place));
}

QString Panel::label(const QString& name) const
{
    const Place place = find(name);
    return m_player.device().parameter(place).labels.value(m_player.position(place));
}

Place Panel::find(const QString& name) const
{
    const Device& device = m_player.device();
    std::vector<Place> found;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        const QString& own = device.parameter(place).name;
        if (name == own || (name.endsWith(own) && name == device.entryAt(place).name() + " > " + own))
            found.push_back(place);
    }
    if (found.size() != 1)
        throw std::runtime_error("Not the name of one parameter: " + name.toStdString());
    return found.front();
}

std::vector<midi::Message> Panel::settle()
{
    while (const auto due = m_player.deadline()) {
        m_now = std::max(m_now, *due);
        m_player.poll(m_now);
    }
    std::vector<midi::Message> messages;
    for (const Outgoing& outgoing : m_player.takeOutput())
        messages.insert(messages.end(), outgoing.burst.begin(), outgoing.burst.end());
    return messages;
}

} // namespace midihorst::test
