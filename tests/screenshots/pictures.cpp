// Each case writes docs/pictures/NAME.png, where NAME is its own name with hyphens for underscores.
// No picture may show a path, as that would be one of the machine that took it.

#include "app/common/target_choice.h"
#include "app/common/template_files.h"
#include "base/files.h"
#include "targets/presets/faulty_unit.h"
#include "tests/editor/window_test.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QStatusBar>
#include <QTabWidget>

#include <numeric>

namespace midihorst::editor {
namespace {

using test::hex;

constexpr auto synthPort = "USB MIDI 1";
constexpr auto controllerPort = "USB MIDI 2";
constexpr auto knobPort = "Knob box";
constexpr QSize mainWindowSize(1280, 660);

class Picture : public WindowTest {
protected:
    Picture()
    {
        for (const char* port : {synthPort, controllerPort, knobPort})
            ports->plug(port);
        Settings settings = environment->settings();
        settings.theme = Theme::Light;
        settings.play = {.synthOutput = synthPort, .synthInput = synthPort, .knobs = knobPort};
        environment->setSettings(settings);
        document().reset({});
        window->resize(mainWindowSize);
        settle();
    }

    void open(const QString& path)
    {
        answerFileDialog(path);
        trigger("Open");
        window->statusBar()->clearMessage();
    }
    void openTemplate(const QString& name) { open(test::sourcePath("templates/" + name + ".mhp")); }
    QString scratchFile(const QString& name, QByteArrayView content)
    {
        test::must(writeFile(scratchPath(name), content));
        return scratchPath(name);
    }
    void chooseController(TargetId target)
    {
        Settings settings = environment->settings();
        settings.target = target;
        environment->setSettings(settings);
    }
    void select(Node node)
    {
        document().setCurrent(node);
        settle();
    }

    static QWidget* windowTitled(const QString& title)
    {
        for (QWidget* candidate : QApplication::topLevelWidgets()) {
            if (candidate->isVisible() && candidate->windowTitle().contains(title))
                return candidate;
        }
        throw std::runtime_error("No window is called " + title.toStdString());
    }
    void awaitText(QWidget* within, const QString& text)
    {
        EXPECT_TRUE(eventually([&] { return shownText(within).contains(text); }))
            << shownText(within).toStdString();
    }
    /// Windows fill themselves from other threads and timers, and give no sign when all is drawn.
    static void settle() { QTest::qWait(800); }

    static void take(QWidget* shown)
    {
        settle();
        const QString name = testing::UnitTest::GetInstance()->current_test_info()->name();
        EXPECT_TRUE(shown->grab().save(
            test::sourcePath("docs/pictures/" + QString(name).replace('_', '-') + ".png")));
    }
    static void takeAndClose(QWidget* dialog)
    {
        take(dialog);
        dialog->close();
    }
};

// The filter is the second module of the Six-Trak, and the third of the Matrix-1000.
Node sixTrakFilter()
{
    return Node::at(0, Place::ofModule(1));
}

Node matrixFilter()
{
    return Node::at(0, Place::ofModule(2));
}

TEST_F(Picture, editor)
{
    openTemplate("sequential-six-trak");
    select(sixTrakFilter());
    take(window.get());
}

TEST_F(Picture, electra_preview)
{
    openTemplate("sequential-six-trak");
    chooseController(TargetId::Electra);
    select(sixTrakFilter());
    take(window.get());
}

TEST_F(Picture, bcr_preview)
{
    openTemplate("sequential-six-trak");
    chooseController(TargetId::Bcr2000);
    select(sixTrakFilter());
    take(window.get());
}

/// A DX7 voice as the synth sends it.
midi::Message bellVoice()
{
    // From operator 6 down: four rates, four levels, five of scaling, then rate scaling, AM, velocity, level,
    // mode, coarse, fine and detune.
    const Bytes voice{
        88,  30,  42,  50,  99,  62,  20,  0,   41,  0,  19, 0,  0,  3, 0, 5, 72, 0, 7,  12, 11, //
        52,  44,  25,  38,  92,  99,  55,  0,   39,  0,  0,  0,  0,  2, 1, 1, 94, 0, 1,  0,  3,  //
        20,  62,  48,  30,  99,  48,  74,  0,   39,  0,  0,  0,  0,  4, 0, 6, 66, 0, 3,  50, 7,  //
        76,  26,  35,  22,  99,  80,  34,  0,   39,  0,  0,  0,  0,  3, 2, 2, 88, 0, 2,  0,  9,  //
        95,  58,  20,  64,  99,  40,  12,  0,   39,  0,  0,  0,  0,  5, 0, 7, 58, 0, 14, 0,  5,  //
        90,  35,  18,  40,  99,  72,  50,  0,   39,  0,  0,  0,  0,  3, 0, 2, 99, 0, 1,  0,  10, //
        94,  67,  95,  60,  56,  50,  50,  50,  4,   6,  0,  34, 33, 4, 0, 0, 4,  3, 24,         //
        'G', 'L', 'A', 'S', 'S', ' ', 'B', 'E', 'L', 'L'};
    midi::Message message = hex("F0 43 00 00 01 1B");
    message.insert(message.end(), voice.begin(), voice.end());
    message.push_back(static_cast<Byte>(-std::accumulate(voice.begin(), voice.end(), 0) & 0x7F));
    message.push_back(0xF7);
    return message;
}

TEST_F(Picture, play)
{
    Settings settings = environment->settings();
    settings.theme = Theme::Dark;
    environment->setSettings(settings);
    settle();
    openTemplate("yamaha-dx7");
    select(Node::at(0, {1, 0}));
    trigger("Play");
    QWidget* play = windowTitled("Play");
    play->resize(1500, 1000);
    settle();
    ports->inject(synthPort, bellVoice());
    for (const char* name : {"Bell, first try", "Chime", "Glass bell"}) {
        settle();
        click("Save", play);
        settle();
        QTest::keyClicks(play->focusWidget(), name);
        QTest::keyClick(play->focusWidget(), Qt::Key_Return);
    }
    take(play);
}

TEST_F(Picture, parameter)
{
    openTemplate("oberheim-matrix-1000");
    select(matrixFilter().child(0).child(4));
    take(window.get());
}

TEST_F(Picture, entry_messages)
{
    openTemplate("oberheim-matrix-1000");
    select(Node::at(0));
    for (QTabWidget* tabs : window->findChildren<QTabWidget*>())
        tabs->setCurrentIndex(1);
    take(window.get());
}

TEST_F(Picture, library)
{
    onDialog([this](QWidget* dialog) {
        const auto* list = qobject_cast<QAbstractItemView*>(field("Templates", dialog));
        EXPECT_TRUE(eventually([&] { return list->model()->rowCount() > 1; }));
        QTest::keyClick(field("Search", dialog), Qt::Key_Down);
        settle();
        takeAndClose(dialog);
    });
    trigger("New from library");
}

TEST_F(Picture, play_a_synth)
{
    onDialog([this](QWidget* dialog) {
        QTest::keyClicks(field("Search", dialog), "yamaha");
        QTest::keyClick(field("Search", dialog), Qt::Key_Down);
        EXPECT_TRUE(eventually([&] { return findField("Devices", dialog); }));
        settle();
        takeAndClose(dialog);
    });
    trigger("Play a synth");
}

TEST_F(Picture, import)
{
    answerFileDialog(scratchFile("my-synth.csv", "Section,Function,CC#,Range,Values\n"
                                                 "Filter,Cutoff,74,0-127,\n"
                                                 ",Resonance,71,0-127,\n"
                                                 ",Env Amount,79,-64..+63,\n"
                                                 ",Slope,80,0-1,\"12 dB, 24 dB\"\n"
                                                 "LFO,Rate,76,0-127,\n"
                                                 ",Wave,77,0-2,\"Sine, Saw, Square\"\n"));
    onDialog(takeAndClose);
    trigger("Import");
}

TEST_F(Picture, learn)
{
    trigger("New device");
    select(Node::at(0, Place::ofModule(0)).child(0).child(0));
    trigger("MIDI learn");
    QWidget* learn = windowTitled("MIDI learn");
    awaitText(learn, "Listening");
    for (Byte value = 0; value < 128; value += 2)
        ports->inject(synthPort, {0xB0, 74, value});
    take(learn);
}

TEST_F(Picture, virtual_controller)
{
    openTemplate("sequential-six-trak");
    select(sixTrakFilter());
    trigger("Try on the virtual MIDIbox");
    QWidget* panel = windowTitled("Virtual MIDIbox");
    settle();
    for (const int encoder : {1, 1, 1, 2, 3, 9, 10, 10}) {
        QTest::keyClick(field(QString("Encoder %1").arg(encoder), panel), Qt::Key_PageUp);
        settle();
    }
    take(panel);
}

TEST_F(Picture, preferences)
{
    onDialog([](QWidget* dialog) {
        dialog->findChild<QTabWidget*>()->setCurrentIndex(1);
        takeAndClose(dialog);
    });
    trigger("Preferences");
}

TEST_F(Picture, monitor)
{
    trigger("MIDI monitor");
    settle();
    for (const char* message : {"C0 05", "90 3C 64", "80 3C 00", "B0 4A 40", "B0 63 01", "B0 62 02",
                                "B0 06 03", "E0 00 50", "F0 10 06 06 15 40 F7"})
        ports->inject(synthPort, hex(message));
    take(windowTitled("MIDI monitor"));
}

TEST_F(Picture, transfer)
{
    const auto target = chooseTarget(environment->profile(), TargetId::Electra);
    const auto unit = std::make_shared<presets::FaultyUnit>(*target->readable());
    Slot slot;
    for (const char* name : {"roland-juno-106", "oberheim-matrix-1000", "korg-dw-8000", "roland-jx-8p"}) {
        const MhpFile file = test::must(
            loadTemplates(test::sourcePath(QString("templates/%1.mhp").arg(name)), environment->profile()));
        unit->model().store(slot,
                            test::must(target->readable()->presetsOf(file.collection.devices.at(0))).at(0));
        ++slot.index;
    }
    ports->onSend(controllerPort, [cable = ports.get(), unit](const midi::Message& message) {
        for (const midi::Message& reply : unit->receive(message).value_or(midi::Burst{}))
            cable->inject(controllerPort, reply);
    });
    Settings settings = environment->settings();
    settings.target = TargetId::Electra;
    settings.electra = {controllerPort, controllerPort};
    environment->setSettings(settings);
    openTemplate("yamaha-dx7");
    trigger("Transfer");
    QWidget* dialog = windowTitled("Transfer");
    awaitText(dialog, "Found");
    dialog->resize(1100, 610);
    click("Slot 4", dialog);
    take(dialog);
}

TEST_F(Picture, set_list)
{
    open(test::sourcePath("tests/data/gig.shogun"));
    QWidget* stage = windowTitled("Set list");
    for (int step = 0; step < 3; ++step) {
        settle();
        click("Next", stage);
    }
    take(stage);
}

TEST_F(Picture, knobs)
{
    openTemplate("sequential-six-trak");
    trigger("Play");
    QWidget* play = windowTitled("Play");
    play->resize(1280, 660);
    for (QTabWidget* tabs : play->findChildren<QTabWidget*>())
        tabs->setCurrentIndex(tabs->count() - 1);
    settle();
    click("Learn a row", play);
    settle();
    for (const int knob : {21, 22, 23, 24}) {
        for (const int value : {40, 41, 42, 43, 44, 43})
            ports->inject(knobPort, midi::controlChange(1, knob, value));
    }
    awaitText(play, "knob 5");
    take(play);
}

TEST_F(Picture, foot_switch)
{
    trigger("Set list");
    onDialog(takeAndClose);
    trigger("Ports and foot switch");
}

TEST_F(Picture, phrase_player)
{
    // Format 0 at one tick to the beat: two notes of eight beats each.
    const Bytes file = hex("4D 54 68 64 00 00 00 06 00 00 00 01 00 01  4D 54 72 6B 00 00 00 14 "
                           "00 90 24 64 08 80 24 00  00 90 2B 64 08 80 2B 00  00 FF 2F 00");
    open(scratchFile("bass-line.mid", asChars(file)));
    take(windowTitled("Phrase player"));
}

} // namespace
} // namespace midihorst::editor
