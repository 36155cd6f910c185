// The Play window's surface, used as a musician would.

#include "app/editor/play/play_window.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/surface/envelope_view.h"
#include "app/editor/surface/surface.h"
#include "app/editor/surface/surface_page.h"
#include "tests/editor/synth_port_test.h"
#include "xml/mhp.h"

#include <QAccessible>
#include <QApplication>
#include <QListWidget>
#include <QSignalSpy>
#include <QToolTip>

namespace midihorst::editor {
namespace {

using test::HasText;

class OnSurface : public SynthPortTest {
protected:
    static constexpr Place volume{0, 0, 0};
    static constexpr Place pan{0, 0, 1};
    static constexpr Place wave{0, 0, 2};
    static constexpr Place sync{0, 0, 3};
    static constexpr Place note{0, 0, 4};
    static constexpr Place attack{1, 0, 0};

    OnSurface()
    {
        const QByteArray file =
            R"(<midihorst type='export' version='2'><device name1='TEST'><bank><modul name1='Main'>
            <parameter name='Volume' description='&lt;b>How loud' type='cc' number='7' start='100'/>
            <parameter name='Pan' type='cc' number='10' min='-64' max='63'/>
            <parameter name='Wave' type='cc' number='70' max='2'><label>Saw</label><label>Tri</label><label>Sine</label></parameter>
            <parameter name='Sync' type='cc' number='71' control='switch' action='toggle'/>
            <parameter name='Note' type='note' number='60' control='switch'/>
          </modul></bank><bank><modul name1='Amp'>
            <parameter name='Attack' type='cc' number='1' envelope='attack'/>
            <parameter name='Decay' type='cc' number='2' envelope='decay'/>
            <parameter name='Sustain' type='cc' number='3' envelope='sustain'/>
          </modul></bank></device></midihorst>)";
        open(test::must(parseMhp(file, "test.mhp")).collection.devices);
        EXPECT_TRUE(eventually([&] { return ports->openPorts() >= 2; }));
    }

    void open(std::vector<Device> devices)
    {
        document().reset({.devices = std::move(devices)});
        document().setCurrent(Node::at(0));
        trigger("Play");
        EXPECT_TRUE(QTest::qWaitForWindowActive(&play()));
    }
    template <typename Widget>
    static Widget* shownIn(const QWidget& parent)
    {
        for (QWidget* child : parent.findChildren<QWidget*>()) {
            if (auto* found = dynamic_cast<Widget*>(child); found && child->isVisible())
                return found;
        }
        return nullptr;
    }
    template <typename Widget>
    static Widget& one(const QWidget& parent)
    {
        if (auto* found = shownIn<Widget>(parent))
            return *found;
        throw std::runtime_error(std::string("Nothing shows a ") + typeid(Widget).name());
    }
    PlayWindow& play() { return one<PlayWindow>(*window); }
    PlaySession& session() { return play().session(); }
    SurfacePage& page() { return one<SurfacePage>(play()); }
    ControlView* control(Place place)
    {
        if (ControlView* found = play().surface().controlAt(place))
            return found;
        throw std::runtime_error("The control is not shown");
    }
    static void drag(QWidget* widget, QPoint from, QPoint by, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::mousePress(widget, Qt::LeftButton, modifiers, from);
        QMouseEvent move(QEvent::MouseMove, from + by, widget->mapToGlobal(from + by), Qt::NoButton,
                         Qt::LeftButton, modifiers);
        QApplication::sendEvent(widget, &move);
        QTest::mouseRelease(widget, Qt::LeftButton, modifiers, from + by);
    }
    static bool takesWheel(QWidget* widget, Qt::KeyboardModifiers modifiers = {})
    {
        QWheelEvent wheel({5, 5}, widget->mapToGlobal(QPointF(5, 5)), {}, {0, 120}, {}, modifiers,
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(widget, &wheel);
        return wheel.isAccepted();
    }
    QString spoken(Place place)
    {
        return QAccessible::queryAccessibleInterface(control(place))->text(QAccessible::Value);
    }
};

TEST_F(OnSurface, AKnobTakesDragsKeysAndTyping)
{
    const QSignalSpy began(&session(), &PlaySession::gestureBegan);
    const QSignalSpy ended(&session(), &PlaySession::gestureEnded);
    ControlView* knob = control(volume);
    drag(knob, knob->body().center(), {0, 100});
    expectNext("B0 07 25");
    drag(knob, knob->body().center(), {0, -40}, Qt::ShiftModifier);
    expectNext("B0 07 2A");
    QTest::keyClick(knob, Qt::Key_Up);
    expectNext("B0 07 2B");
    QTest::keyClick(knob, Qt::Key_End);
    expectNext("B0 07 7F");
    QTest::mouseDClick(knob, Qt::LeftButton, {}, knob->body().center());
    expectNext("B0 07 64");
    EXPECT_EQ(began.count(), 5);
    EXPECT_EQ(ended.count(), 5);

    control(pan)->setFocus();
    keys("-99\n");
    EXPECT_THAT(shownText(&play()), HasText("Pan has no value \"-99\""));
    keys("-4\n");
    expectNext("B0 0A 3C");
    EXPECT_TRUE(control(pan)->hasFocus());
}

TEST_F(OnSurface, TheWheelTurnsOnlyWhatWasChosen)
{
    takesWheel(control(volume));
    EXPECT_FALSE(session().isKnown(volume));
    EXPECT_TRUE(takesWheel(control(pan), Qt::ControlModifier));
    expectNext("B0 0A 41");
    QTest::mouseClick(control(volume), Qt::LeftButton, {}, control(volume)->body().center());
    EXPECT_FALSE(session().isKnown(volume));
    EXPECT_TRUE(takesWheel(control(volume)));
    expectNext("B0 07 65");
}

TEST_F(OnSurface, ListsSwitchesAndButtons)
{
    QTest::mouseClick(control(wave), Qt::LeftButton, {}, control(wave)->body().center());
    auto& list = one<QListWidget>(*control(wave));
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(2)).center());
    expectNext("B0 46 02");
    play().activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&play()));
    control(wave)->setFocus();
    keys("\ntr\n");
    expectNext("B0 46 01");
    QTest::mouseClick(control(sync), Qt::LeftButton, {}, control(sync)->body().center());
    expectNext("B0 47 7F");
    QTest::keyClick(control(sync), Qt::Key_Space);
    expectNext("B0 47 00");

    QTest::mousePress(control(note), Qt::LeftButton, {}, control(note)->body().center());
    expectNext("90 3C 7F");
    // Its release will never come, so the button must let go by itself.
    play().surface().reveal(attack);
    EXPECT_TRUE(eventually([&] { return session().isSettled() && session().position(note) == 0; }));
}

TEST_F(OnSurface, AnEnvelopeIsDraggedByItsCorners)
{
    play().surface().reveal(attack);
    auto& envelope = one<EnvelopeView>(page());
    drag(&envelope, envelope.pointAt(envelope.shape().corners().at(2).at).toPoint(), {2000, -2000});
    expectNext("B0 02 7F, B0 03 7F");
    EXPECT_FALSE(session().isKnown(attack));
}

TEST_F(OnSurface, UnknownLockedAndHeardValuesShow)
{
    const QAccessibleInterface* knob = QAccessible::queryAccessibleInterface(control(volume));
    EXPECT_EQ(knob->text(QAccessible::Name), "Volume");
    for (const auto& [place, role] : {std::pair{volume, QAccessible::Dial},
                                      {wave, QAccessible::ComboBox},
                                      {sync, QAccessible::CheckBox},
                                      {note, QAccessible::Button}})
        EXPECT_EQ(QAccessible::queryAccessibleInterface(control(place))->role(), role);
    EXPECT_EQ(spoken(volume), "unknown, shown as 100");
    const QImage unknown = control(volume)->grab().toImage();
    ports->inject("Synth", test::hex("B0 07 64"));
    EXPECT_TRUE(eventually([&] { return spoken(volume) == "100"; }));
    const QImage known = control(volume)->grab().toImage();
    EXPECT_NE(known, unknown);
    session().setLocked(volume, true);
    EXPECT_EQ(spoken(volume), "100, locked");
    EXPECT_NE(control(volume)->grab().toImage(), known);

    QHelpEvent hover(QEvent::ToolTip, {5, 5}, control(volume)->mapToGlobal(QPoint(5, 5)));
    QApplication::sendEvent(control(volume), &hover);
    EXPECT_THAT(QToolTip::text(), HasText("&lt;b&gt;How loud"));
    QToolTip::hideText();
}

TEST_F(OnSurface, SearchCrossesBanks)
{
    field("Find a control", &play())->setFocus();
    keys("amp dec\n");
    EXPECT_TRUE(control(attack.with(1))->hasFocus());
    EXPECT_EQ(play().surface().controlAt(attack), nullptr);
    QTest::keyClick(control(attack.with(1)), Qt::Key_Escape);
    EXPECT_TRUE(control(volume)->isVisible());
    field("Find a control", &play())->setFocus();
    keys("zither");
    EXPECT_THAT(shownText(&play()), HasText("No control matches."));
}

TEST_F(OnSurface, ItFollowsEditsAndLeadsBackToThem)
{
    document().edit("Rename", 0, [](Device& device) {
        device.parameter(pan).name = "Balance";
        device.parameter(wave).channel = 17;
    });
    EXPECT_EQ(control(pan)->accessibleName(), "Balance");
    EXPECT_EQ(spoken(wave), "error");

    QContextMenuEvent rightClick(QContextMenuEvent::Mouse, {5, 5}, control(pan)->mapToGlobal(QPoint(5, 5)));
    QApplication::sendEvent(control(pan), &rightClick);
    auto& menu = one<QMenu>(play().surface());
    QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.actions().back()).center());
    EXPECT_TRUE(document().current() == Node::at(0, pan));

    document().removeDevices("Delete", {0});
    EXPECT_EQ(shownIn<PlayWindow>(*window), nullptr);
    EXPECT_TRUE(ports->sent("Synth").empty());
}

TEST_F(OnSurface, SavingShowsTheListToTakeAName)
{
    control(volume)->setPosition(5);
    auto& side = one<QTabWidget>(play());
    side.setCurrentIndex(1);
    QTest::keySequence(&play(), QKeySequence::Save);
    EXPECT_EQ(side.currentIndex(), 0);
    EXPECT_TRUE(eventually([&] { return shownIn<QLineEdit>(one<QListWidget>(side)) != nullptr; }));
}

TEST_F(OnSurface, ANewReadingDropsTheLastOnesTrouble)
{
    open(test::must(parseMhp(R"(<midihorst version='2'><device name1='ASKS'>
        <dump message='F0 7D 01 F7' codec='3' length='1'/><bank><modul name1='Main'>
        <parameter name='A' type='cc' number='1' buffer-at='1'/></modul></bank></device></midihorst>)",
                             "test.mhp"))
             .collection.devices);
    session().notify("The synth did not answer.");
    EXPECT_THAT(shownText(&play()), HasText("did not answer"));
    click("Read from synth", &play());
    EXPECT_THAT(shownText(&play()), testing::Not(HasText("did not answer")));
}

TEST_F(OnSurface, TheWindowOutlastsAThemeAndFreesItsPorts)
{
    click("Read from synth", &play());
    EXPECT_THAT(shownText(&play()), HasText("no dump request"));
    control(volume)->setPosition(5);
    play().resize(790, 590);
    const QSize size = play().size();
    const QPointer before = &play();
    change([](Settings& settings) { settings.theme = Theme::Dark; });
    ASSERT_TRUE(eventually([&] { return !before && shownIn<PlayWindow>(*window); }));
    EXPECT_EQ(spoken(volume), "5");
    EXPECT_EQ(play().height(), size.height());
    play().close();
    EXPECT_TRUE(eventually([&] { return ports->openPorts() == 0; }));
}

TEST(Flow, ShelvesFitAndLikeGroupsLookAlike)
{
    const FlowGroup dx7Operator{.spans = std::vector(16, 1), .envelope = std::pair{8, 15}};
    for (const double width : {5.0, 13.0, 17.5, 30.0}) {
        const std::vector<Shelf> shelves = flowIntoShelves(std::vector(6, dx7Operator), width, 0.25);
        int placed = 0;
        for (const Shelf& shelf : shelves) {
            EXPECT_EQ(shelf.rows, shelves.front().rows) << width;
            EXPECT_LE(countOf(shelf.groups) * (shelf.groups.front().width + 0.25), width);
            placed += countOf(shelf.groups);
        }
        EXPECT_EQ(placed, 6);
    }
}

TEST_F(OnSurface, ALongNoticeMovesNoControl)
{
    open(test::must(loadMhp(test::sourcePath("templates/yamaha-dx7.mhp"))).collection.devices);
    play().resize(1340, 700);
    QCoreApplication::processEvents();
    const int room = page().height();
    const QSize sheet = page().widget()->size();
    const QRect before = control({0, 1, 1})->geometry();
    session().notify("One\nTwo\nThree");
    ASSERT_TRUE(eventually([&] { return page().height() < room; }));
    EXPECT_EQ(page().widget()->size(), sheet);
    EXPECT_EQ(control({0, 1, 1})->geometry(), before);
}

TEST_F(OnSurface, BundledTemplatesFillALaptopWithoutOverlap)
{
    std::vector<Device> devices;
    for (const QString& name : QStringList{"yamaha-dx7", "oberheim-matrix-1000", "waldorf-microwave"})
        devices.push_back(
            test::must(loadMhp(test::sourcePath("templates/" + name + ".mhp"))).collection.devices.at(0));
    open(std::move(devices));
    play().resize(1366, 700);
    for (int index = 0; index < document().deviceCount(); ++index) {
        SCOPED_TRACE(document().device(index).entry.name().toStdString());
        session().open(index);
        int shown = 0;
        for (int bank = 0; bank < bankCount; ++bank) {
            if (document().device(index).banks.at(bank).isUnused())
                continue;
            play().surface().reveal({bank});
            std::map<int, int> shelfEnds;
            for (const GroupView* group : page().groups()) {
                shelfEnds[group->y()] = group->geometry().right();
                QRegion free(group->rect());
                for (const QWidget* part : group->findChildren<QWidget*>()) {
                    EXPECT_TRUE((QRegion(part->geometry()) - free).isEmpty());
                    free -= part->geometry();
                }
                shown += countOf(group->controls());
            }
            for (const auto& [top, right] : shelfEnds)
                EXPECT_NEAR(right, page().widget()->width(), 10);
        }
        EXPECT_EQ(shown, activeParameters(document().device(index)));
    }
}

} // namespace
} // namespace midihorst::editor
