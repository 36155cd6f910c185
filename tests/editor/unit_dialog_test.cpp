#include "app/common/target_choice.h"
#include "app/editor/playing/play_session.h"
#include "base/files.h"
#include "targets/presets/faulty_unit.h"
#include "tests/editor/window_test.h"

#include <QApplication>
#include <QDialog>
#include <QThreadPool>

namespace midihorst::editor {
namespace {

using test::HasText;

class WithUnit : public WindowTest {
protected:
    WithUnit()
    {
        for (const char* port : {"Unit", "Other"})
            ports->plug(port);
        document().reset({{synthNamed("Mine")}, {}});
    }
    ~WithUnit() override
    {
        environment->jobs().stop(JobQueue::Stop::Now);
        QThreadPool::globalInstance()->waitForDone();
    }

    static Device synthNamed(const QString& name)
    {
        Device device;
        device.entry.name1 = name;
        device.module({0, 0}).entry.name1 = "Filter";
        device.parameter({0, 0, 0}) = {.name = "Cutoff", .message = ControlChange{74}};
        return device;
    }

    /// Its slot 2 holds "Theirs".
    void plugIn(TargetId model, const std::vector<presets::UnitFault>& faults = {})
    {
        const auto target = chooseTarget(environment->profile(), model);
        unit = std::make_shared<presets::FaultyUnit>(*target->readable(), faults);
        unit->model().store(Slot::numbered(2),
                            test::must(target->readable()->presetsOf(synthNamed("Theirs"))).at(0));
        ports->onSend("Unit", [cable = ports.get(), plugged = unit](const midi::Message& message) {
            for (const midi::Message& reply : plugged->receive(message).value_or(midi::Burst{}))
                cable->inject("Unit", reply);
        });
    }

    QString nameInSlot2() { return unit->model().stored(Slot::numbered(2)).value_or(presets::Preset{}).name; }

    QWidget* transferDialog()
    {
        for (QDialog* dialog : window->findChildren<QDialog*>()) {
            if (dialog->isVisible() && dialog->windowTitle().startsWith("Transfer "))
                return dialog;
        }
        return nullptr;
    }

    bool tells(const QString& text)
    {
        return eventually([&] { return transferDialog() && shownText(transferDialog()).contains(text); });
    }

    bool lists(const QString& name)
    {
        return eventually([&] {
            return transferDialog() && field("Slot 2", transferDialog())->accessibleDescription() == name;
        });
    }

    void press(const QString& button)
    {
        // The unit is asked again after each transfer.
        EXPECT_TRUE(tells("Found: "));
        click(button, transferDialog());
    }

    void findUnit(TargetId model)
    {
        choose("Controller", modelName(model), window->findChild<QWidget*>("toolbar"));
        trigger("Transfer");
        choose("Output", "Unit", transferDialog());
        choose("Input", "Unit", transferDialog());
        click("Find", transferDialog());
    }

    std::shared_ptr<presets::FaultyUnit> unit;
};

TEST_F(WithUnit, ASlotIsShownReplacedRestoredAndImported)
{
    for (const TargetId model : {TargetId::Electra, TargetId::Bcr2000}) {
        SCOPED_TRACE(modelName(model).toStdString());
        document().reset({{synthNamed("Mine")}, {}});
        plugIn(model);
        findUnit(model);
        ASSERT_TRUE(lists("Theirs"));
        press("Slot 2");
        EXPECT_TRUE(tells("This replaces what slot 2 holds: \"Theirs\"."));
        press("Send");
        ASSERT_TRUE(tells("Slot 2 now holds \"Mine\"") && lists("Mine"));
        EXPECT_EQ(nameInSlot2(), "Mine");
        press("Restore \"Theirs\"");
        ASSERT_TRUE(lists("Theirs"));
        EXPECT_EQ(nameInSlot2(), "Theirs");

        answerDialog("Import");
        press("Import this slot");
        ASSERT_TRUE(eventually([&] { return document().deviceCount() == 2; }));
        EXPECT_EQ(document().device(1).entry.name(), "Theirs");
        EXPECT_EQ(numberOf(parameter(1, {0, 0, 0})), 74);
    }
    EXPECT_TRUE(ports->sent("Other").empty());
}

TEST_F(WithUnit, OneClickRestoresAllSlotsOfATransfer)
{
    document().edit("Fill", 0, [](Device& device) {
        for (int index = 0; index < 48; ++index) {
            device.module({0, index / 16}).entry.name1 = "Part";
            device.parameter({0, index / 16, index % 16}) = {.name = "Knob", .message = ControlChange{index}};
        }
    });
    plugIn(TargetId::Bcr2000);
    findUnit(TargetId::Bcr2000);
    ASSERT_TRUE(lists("Theirs"));
    press("Slot 1");
    EXPECT_TRUE(tells("Edits that you have not stored on the unit are lost"));
    press("Send");
    ASSERT_TRUE(lists("Mine 2/2"));
    press("Slot 2");
    press("Restore slots 1–2");
    ASSERT_TRUE(lists("Theirs"));
    EXPECT_EQ(field("Slot 1", transferDialog())->accessibleDescription(), "(no name)");
}

TEST_F(WithUnit, AfterARefusalABcrIsSaidToPlayHalfAPreset)
{
    plugIn(TargetId::Bcr2000, {{presets::UnitFault::Kind::Refuse, 1}});
    findUnit(TargetId::Bcr2000);
    ASSERT_TRUE(lists("Theirs"));
    press("Slot 2");
    press("Send");
    EXPECT_TRUE(tells("Slot 2 was not changed") && tells("may be playing half a preset"));
}

TEST_F(WithUnit, NoPortIsAskedUntilTheUserClicksFind)
{
    environment->setSettings({.controllerOutput = "Other", .controllerInput = "Other"});
    choose("Controller", "Electra One Mini");
    trigger("Transfer");
    ASSERT_TRUE(lists("empty"));
    click("Slot 2", transferDialog());
    click("Send", transferDialog());
    ASSERT_TRUE(lists("Mine"));
    choose("Output", "Unit", transferDialog());
    choose("Input", "Unit", transferDialog());
    transferDialog()->close();
    trigger("Transfer");
    QThreadPool::globalInstance()->waitForDone();
    EXPECT_TRUE(tells("click Find"));
    EXPECT_TRUE(ports->sent("Unit").empty() && ports->sent("Other").empty());
}

TEST_F(WithUnit, AnotherModelIsNamedAndOffered)
{
    plugIn(TargetId::Bcf2000);
    findUnit(TargetId::Bcr2000);
    ASSERT_TRUE(tells("Found: BCF2000"));
    press("Switch to the BCF2000");
    EXPECT_TRUE(lists("Theirs"));
    EXPECT_EQ(loadSettings().target, TargetId::Bcf2000);
    EXPECT_EQ(loadSettings().bcf2000.output, "Unit");
    EXPECT_EQ(loadSettings().controllerOutput, "");
}

TEST_F(WithUnit, WithoutABackupNothingIsWrittenUnlessTheUserSaysSo)
{
    plugIn(TargetId::Electra);
    findUnit(TargetId::Electra);
    ASSERT_TRUE(lists("Theirs"));
    // A file is in the folder's way.
    test::must(writeFile(dataPath("backups"), "x"));
    press("Slot 2");
    bool asked = false;
    onDialog([&](QWidget* question) {
        EXPECT_THAT(shownText(question), HasText("Slot 2 was not changed"));
        click("Cancel", question);
        asked = true;
    });
    press("Send");
    ASSERT_TRUE(eventually([&] { return asked; }));
    EXPECT_EQ(nameInSlot2(), "Theirs");
    answerDialog("Go on without a backup");
    press("Send");
    EXPECT_TRUE(tells("What it held before has no backup.") && lists("Mine"));
}

TEST_F(WithUnit, ExportTellsOfFurtherFilesAndAsksBeforeReplacingOne)
{
    document().edit("Fill", 0, [](Device& device) {
        for (int index = 0; index < 100; ++index) {
            device.module({0, index / 16}).entry.name1 = "Part";
            device.parameter({0, index / 16, index % 16}) = {.name = "Knob", .message = ControlChange{index}};
        }
    });
    test::must(writeFile(scratchPath("out-2.epr"), "old"));
    onDialog([this](QWidget* dialog) {
        choose("Controller", "Electra One Mini", dialog);
        EXPECT_THAT(shownText(dialog), HasText("NAME-2.epr"));
        click("OK", dialog);
    });
    answerFileDialog(scratchPath("out.epr"));
    answerDialog("Overwrite");
    trigger("Export for a controller");
    for (const char* name : {"out.epr", "out-2.epr"})
        EXPECT_TRUE(test::must(readFile(scratchPath(name))).contains("\"controls\"")) << name;
}

TEST_F(WithUnit, OnlyTheLatestWindowMergesTheKeyboard)
{
    environment->setSettings({.play = {.synthOutput = "Unit", .keyboard = "Other"}});
    window->playSession().open(0);
    EXPECT_EQ(environment->portsFor(&window->playSession()).keyboard, "Other");
    trigger("Virtual MIDIbox");
    EXPECT_EQ(environment->portsFor(&window->playSession()).keyboard, "");
    for (QWidget* other : QApplication::topLevelWidgets()) {
        if (other->windowTitle() == "Virtual MIDIbox")
            other->close();
    }
    EXPECT_EQ(environment->portsFor(&window->playSession()).keyboard, "Other");
}

} // namespace
} // namespace midihorst::editor
