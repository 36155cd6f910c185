#include "midi/controller_tracker.h"
#include "midi/stream_parser.h"

#include <gtest/gtest.h>

namespace midihorst::midi {
namespace {

/// What the stream's last message did, such as "nrpn 300 low 388".
std::string lastEventOf(std::string_view stream)
{
    ControllerTracker tracker;
    std::optional<ControlEvent> event;
    for (const Message& message : splitMessages(parseHex(stream).value_or(Bytes{})))
        event = tracker.take(message);
    if (!event)
        return "nothing";
    const QStringList controls{"cc", "nrpn", "rpn"};
    const QStringList kinds{"selected", "value", "low", "up", "down"};
    return QString("%1 %2 %3 %4")
        .arg(controls.at(static_cast<int>(event->control.kind)))
        .arg(event->control.number)
        .arg(kinds.at(static_cast<int>(event->kind)))
        .arg(event->wideValue().value_or(event->data))
        .toStdString();
}

TEST(ControllerTracker, TellsWhichControlChangedToWhichValue)
{
    const std::pair<std::string_view, std::string_view> cases[]{
        {"90 3C 40", "nothing"},
        {"B0 4A 10", "cc 74 value 16"},
        {"B0 21 05", "cc 33 value 5"},
        {"B0 01 02 21 05", "cc 1 low 261"},
        {"B0 01 02 21 05 21 06", "cc 1 low 262"},
        {"B0 01 02 B1 21 05", "cc 33 value 5"},
        {"B0 63 02 62 2C", "nrpn 300 selected 44"},
        {"B0 63 02 62 2C 06 03", "nrpn 300 value 3"},
        {"B0 62 2C 63 02 06 03 26 04", "nrpn 300 low 388"},
        {"B0 63 02 62 2C 06 03 62 2D 26 04", "nrpn 301 low 4"},
        {"B0 62 2C 06 03", "nrpn 44 value 3"},
        {"B0 63 02 62 2C 60 01", "nrpn 300 up 1"},
        {"B0 63 02 62 2C 61 01", "nrpn 300 down 1"},
        {"B0 63 02 62 2C B1 06 03", "cc 6 value 3"},
        {"B0 63 02 62 2C 64 01 06 03", "rpn 1 value 3"},
        {"B0 63 03 62 7F 63 7F 62 05 06 03", "nrpn 16261 value 3"},
    };
    for (const auto& [stream, expected] : cases)
        EXPECT_EQ(lastEventOf(stream), expected) << stream;
}

TEST(ControllerTracker, TheNullParameterAndAResetShutDataEntryOff)
{
    for (const std::string ending : {"65 7F 64 7F", "63 7F 62 7F", "79 00"})
        EXPECT_EQ(lastEventOf("B0 63 02 62 2C " + ending + " 06 03"), "cc 6 value 3") << ending;
}

TEST(ControllerTracker, PassesOverBrokenMessages)
{
    ControllerTracker tracker;
    for (const Bytes& message : {Bytes{}, Bytes{0xB0, 0x63}, Bytes{0xB0, 0x63, 0x80}, Bytes{0x30, 0x63, 1}})
        EXPECT_FALSE(tracker.take(message));
    EXPECT_FALSE(tracker.selection(1));
}

} // namespace
} // namespace midihorst::midi
