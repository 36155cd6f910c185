#pragma once

#include "model/scaling.h"
#include "play/sounds/sound_map.h"
#include "tests/support/fixtures.h"
#include "xml/mhp.h"
#include "xml/mhs.h"

namespace midihorst::test {

/// `modules` is the XML inside the first bank, and `head` what follows "<device".
inline Device soundDevice(const QString& modules, const QString& head = ">")
{
    const QString xml =
        "<midihorst version='2'><device " + head + "<bank>" + modules + "</bank></device></midihorst>";
    return must(parseMhp(xml.toUtf8(), "test.mhp")).collection.devices.at(0);
}

/// All that the player sends, once it has had the time.
inline midi::Burst drained(Player& player, Instant& now)
{
    while (const auto due = player.deadline())
        player.poll(now = std::max(now, *due));
    now += std::chrono::minutes(1);
    midi::Burst messages;
    for (const Outgoing& outgoing : player.takeOutput())
        messages.insert(messages.end(), outgoing.burst.begin(), outgoing.burst.end());
    return messages;
}

class WithSounds : public testing::Test {
protected:
    static constexpr Place first{0, 0, 0};
    static constexpr Place second{0, 0, 1};
    static constexpr Place third{0, 0, 2};

    void load(const QString& modules, const QString& head = ">")
    {
        const Device device = soundDevice(modules, head);
        player = Player(device);
        map = std::make_shared<SoundMap>(device);
    }
    static QString module(const QString& content, const QString& name = "Main")
    {
        return "<modul name1='" + name + "'>" + content + "</modul>";
    }
    static QString cc(const QString& name, int number, const QString& more = {})
    {
        return QString("<parameter type='cc' name='%1' number='%2' %3/>").arg(name).arg(number).arg(more);
    }

    QString sent()
    {
        QStringList messages;
        for (const midi::Message& message : drained(player, now))
            messages << toHex(message);
        return messages.join(", ");
    }
    void set(Place place, int shown)
    {
        must(player.set(place, shown, now));
        sent();
    }
    void hear(std::string_view message) { player.receive(hex(message), now); }
    /// By way of its file.
    [[nodiscard]] Sound saved() const
    {
        return must(parseMhs(toMhs(map->soundOf(player.snapshot())), "test.mhs")).sound;
    }
    QString recall(const Sound& sound)
    {
        const SoundMap::Match match = map->match(sound);
        remarks = (match.remarks + player.recall(match.snapshot, now)).join(' ');
        return sent();
    }

    Instant now;
    Player player{Device{}};
    std::shared_ptr<const SoundMap> map;
    QString remarks;
};

} // namespace midihorst::test
