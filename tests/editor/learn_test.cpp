#include "midi/stream_parser.h"
#include "tests/editor/window_test.h"

#include <QTabWidget>

namespace midihorst::editor {
namespace {

class LearnTest : public WindowTest {
protected:
    void open()
    {
        ports->plug("Synth");
        Settings settings = environment->settings();
        settings.play.synthInput = settings.play.synthOutput = "Synth";
        environment->setSettings(settings);
        trigger("MIDI learn");
        learn = window->findChild<QWidget*>("learn");
        ASSERT_TRUE(shows("Listening on \"Synth\""));
    }
    void play(std::string_view stream)
    {
        for (const midi::Message& message : midi::splitMessages(parseHex(stream).value()))
            ports->inject("Synth", message);
    }
    bool shows(const QString& text)
    {
        return eventually([&] { return shownText(learn).contains(text); });
    }

    QWidget* learn = nullptr;
};

TEST_F(LearnTest, AppliesAsOneUndoStepAndLetsGoOfThePort)
{
    const Parameter before = parameter(0, {0, 0, 0});
    document().setCurrent(Node::at(0, {0, 0, 0}));
    open();
    play("B3 4A 00 4A 01 F8 4A 64");
    ASSERT_TRUE(shows("CC 74, Channel 4"));
    click("Apply to parameter", learn);
    EXPECT_EQ(parameter(0, {0, 0, 0}).message, ParameterMessage(ControlChange{74}));
    EXPECT_EQ(parameter(0, {0, 0, 0}).max, 100);
    EXPECT_EQ(parameter(0, {0, 0, 0}).name, before.name);
    document().undoStack().undo();
    EXPECT_EQ(parameter(0, {0, 0, 0}), before);
    learn->close();
    EXPECT_TRUE(eventually([&] { return ports->openPorts() == 0; }));
}

TEST_F(LearnTest, CountsTheBytesOfADumpWhileItArrives)
{
    open();
    ports->setArriving(midi::Arrival{900});
    EXPECT_TRUE(shows("900 bytes so far"));
    ports->setArriving({});
    EXPECT_TRUE(shows("Listening on"));
}

TEST_F(LearnTest, ARunSkipsUsedParametersAndGoesOnInTheNextModule)
{
    document().edit("", 0, [](Device& device) { device.parameter({2, 0, 15}).message = Rpn{}; });
    document().setCurrent(Node::at(0, {2, 0, 14}));
    open();
    click("Fill one parameter after another", learn);
    play("B0 4A 00 4A 01 4A 02 4A 03 07 10 90 3C 64 B0 63 02 62 2C 06 00 06 01 06 02 06 03");
    ASSERT_TRUE(shows("NRPN 300"));
    play("B0 4A 7F");
    ASSERT_TRUE(shows("From 0 to 127"));
    EXPECT_EQ(parameter(0, {2, 0, 14}).name, "CC 74");
    EXPECT_EQ(parameter(0, {2, 0, 14}).max, 127);
    EXPECT_EQ(parameter(0, {2, 0, 15}).type(), Type::Rpn);
    EXPECT_EQ(parameter(0, {2, 1, 0}).name, "NRPN 300");
    EXPECT_TRUE(parameter(0, {2, 1, 1}).isUnused());
}

TEST_F(LearnTest, AGuessAtASharedByteCanBeOverruled)
{
    document().setCurrent(Node::at(0, {0, 0, 0}));
    open();
    play("F0 41 32 00 11 01 F7 F0 41 32 00 11 09 F7 F0 41 32 00 11 11 F7 F0 41 32 00 11 19 F7");
    ASSERT_TRUE(shows("Value: bits 3-4"));
    click("This control shares its byte with others", learn);
    ASSERT_TRUE(shows("Max: F0 41 32 00 11 19 F7"));
    click("This control shares its byte with others", learn);
    click("Apply to parameter", learn);
    EXPECT_EQ(parameter(0, {0, 0, 0}).field, (BitField{3, 4}));
}

TEST_F(LearnTest, TwoDumpsGiveTheLayoutAndThePlace)
{
    const auto matrixDump = [](Byte cutoff) {
        Bytes dump{0xF0, 0x10, 0x06, 0x01, 0x00};
        dump.resize(5 + 268);
        dump[5 + 2 * 26] = cutoff;
        append(dump, Bytes{cutoff, 0xF7});
        return dump;
    };
    document().setCurrent(Node::at(0, {0, 0, 0}));
    open();
    learn->findChild<QTabWidget*>()->setCurrentIndex(1);
    ports->inject("Synth", matrixDump(1));
    ASSERT_TRUE(shows("5 header bytes, 268 data bytes"));
    click("Apply to device", learn);
    ports->onSend("Synth", [&](const midi::Message&) { ports->inject("Synth", matrixDump(2)); });
    click("Request dump", learn);
    ASSERT_TRUE(shows("Value 27 has changed."));
    EXPECT_EQ(toHex(ports->sent("Synth").at(0)), "F0 10 06 04 04 00 F7");
    click("Set the parameter's place", learn);
    EXPECT_EQ(parameter(0, {0, 0, 0}).bufferAt, 27);
}

TEST_F(LearnTest, ListensOnceTheSynthIsPluggedIn)
{
    Settings settings = environment->settings();
    settings.play.synthInput = "Synth";
    environment->setSettings(settings);
    trigger("MIDI learn");
    learn = window->findChild<QWidget*>("learn");
    ASSERT_TRUE(shows("\"Synth\""));
    ports->plug("Synth");
    ASSERT_TRUE(shows("Listening on \"Synth\""));
    play("B3 4A 00 4A 01 4A 64");
    EXPECT_TRUE(shows("CC 74, Channel 4"));
}

TEST_F(LearnTest, WithoutAPortItLeadsToPreferences)
{
    trigger("MIDI learn");
    learn = window->findChild<QWidget*>("learn");
    EXPECT_TRUE(shows("No port from the synth"));
    onDialog([&](QWidget* dialog) {
        EXPECT_TRUE(findField("From the synth", dialog));
        dialog->close();
    });
    click("Ports", learn);
}

} // namespace
} // namespace midihorst::editor
