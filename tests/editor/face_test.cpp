#include "app/editor/preview/display_widget.h"
#include "app/editor/preview/face_view.h"
#include "app/editor/print/overlay.h"
#include "base/files.h"
#include "tests/editor/window_test.h"

namespace midihorst::editor {
namespace {

class Faces : public WindowTest {
protected:
    Faces()
    {
        Collection collection;
        Device& device = collection.devices.emplace_back();
        for (int index = 0; index < 8 * parametersPerModule; ++index)
            device.parameter(Place::ofParameter(index)) = {.name = QString("P%1").arg(index),
                                                           .message = Nrpn{index}};
        document().reset(collection);
        document().setCurrent(Node::at(0));
    }

    FaceView& view() { return *window->findChild<FaceView*>(); }
    const FaceControl* controlNamed(const QString& name)
    {
        const auto& controls = view().shown()->controls;
        const auto found = std::ranges::find(controls, name, &FaceControl::name);
        return found == controls.end() ? nullptr : &*found;
    }
};

TEST_F(Faces, ThePreviewFollowsTheTargetAndTheSelection)
{
    for (const TargetId target : {TargetId::Electra, TargetId::Bcr2000}) {
        document().setTarget(target);
        EXPECT_TRUE(view().isVisible() && !window->findChild<DisplayWidget*>()->isVisible());
        document().setCurrent(Node::at(0, {0, 7, 3}));
        ASSERT_NE(controlNamed("P115"), nullptr);
        EXPECT_EQ(controlNamed("P0"), nullptr);
        click("Previous page");
        EXPECT_EQ(controlNamed("P115"), nullptr);

        document().setCurrent(Node::at(0, {0, 0}));
        document().edit("Rename", 0, [](Device& device) { device.parameter({0, 0, 2}).name = "New"; });
        ASSERT_NE(controlNamed("New"), nullptr);
        QTest::mouseClick(&view(), Qt::LeftButton, {},
                          view().onScreen(controlNamed("New")->bounds).center().toPoint());
        EXPECT_EQ(document().current(), Node::at(0, {0, 0, 2}));
    }
    // The click has put the cursor into a field, which goes with the last device.
    trigger("Delete device");
    EXPECT_EQ(view().shown(), nullptr);
    document().setTarget(TargetId::MidiBox);
    EXPECT_TRUE(!view().isVisible() && window->findChild<DisplayWidget*>()->isVisible());
}

TEST_F(Faces, TheScreenHasNoPreview)
{
    auto* dock = window->findChild<QDockWidget*>("preview");
    document().setTarget(TargetId::Screen);
    EXPECT_FALSE(dock->isVisible());
    dock->show();
    EXPECT_FALSE(view().isVisible() || window->findChild<DisplayWidget*>()->isVisible());
    dock->hide();
    document().setTarget(TargetId::Bcr2000);
    EXPECT_TRUE(view().isVisible());
}

TEST_F(Faces, StripsCoverNoControlAndHoldEveryCaption)
{
    for (const TargetId target : {TargetId::Bcr2000, TargetId::Bcf2000}) {
        document().setTarget(target);
        for (const Face& panel : document().target().faces(document().device(0))) {
            const std::vector<OverlayStrip> strips = stripsOf(panel);
            for (const FaceControl& control : panel.controls) {
                // Edges that meet differ by rounding.
                const auto touching = [&](const QRectF& area) {
                    return std::ranges::count_if(strips, [&](const OverlayStrip& strip) {
                        return strip.area.intersects(area.adjusted(0, 0.01, 0, -0.01));
                    });
                };
                EXPECT_EQ(touching(control.bounds), 0);
                EXPECT_TRUE(control.place.parameter < 0 || touching(control.caption) == 1);
            }
        }
    }
}

TEST_F(Faces, APanelSaysWhatTheDisplaysNumbersMean)
{
    document().setTarget(TargetId::Bcr2000);
    document().edit("Set", 0, [](Device& device) {
        device.parameter({0, 0, 0}) = {.name = "Wave",
                                       .message = ControlChange{1},
                                       .labels = {"Saw", "Tri", "Sqr"},
                                       .choices = {0, 43, 85}};
        device.parameter({0, 0, 1}) = {.name = "Tune", .message = ControlChange{2}, .min = -7, .max = 7};
    });
    ASSERT_TRUE(controlNamed("Wave") && controlNamed("Tune"));
    EXPECT_EQ(controlNamed("Wave")->range, "0=Saw, 43=Tri, 85=Sqr");
    EXPECT_EQ(controlNamed("Tune")->range, "57…71 = -7 to +7");
}

TEST_F(Faces, OnlyAUnitWithoutNamesGetsAnOverlay)
{
    EXPECT_FALSE(action("Print overlay as PDF")->isEnabled());
    document().setTarget(TargetId::Bcr2000);
    EXPECT_EQ(action("Print overlay as PDF")->shortcut(), QKeySequence(QKeySequence::Print));
    EXPECT_TRUE(action("Print sheet as PDF")->shortcut().isEmpty());
    answerFileDialog(scratchPath("knobs.pdf"));
    trigger("Print overlay as PDF");
    EXPECT_GE(test::must(readFile(scratchPath("knobs.pdf"))).count("/Type /Page\n"),
              document().assessment(0).slotsTaken);
}

} // namespace
} // namespace midihorst::editor
