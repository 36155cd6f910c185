#include "app/editor/files/document_snapshot.h"
#include "tests/support/fixtures.h"

#include <gtest/gtest.h>

namespace midihorst::editor {
namespace {

TEST(Snapshots, FollowEveryKindOfChangeAndShareTheRest)
{
    Document document{Profile{}};
    SnapshotTaker taker(document);
    const Collection opened{{test::fullDevice(0), test::fullDevice(1), test::fullDevice(2)}};
    document.reset(opened);
    const DocumentSnapshot first = taker.take();

    document.insertDevices("Insert", 1, {Device{}, test::fullDevice(3)});
    document.removeDevices("Remove", {0});
    document.edit("Rename", 2, [](Device& device) { device.entry.name1 = "Renamed"; });
    const DocumentSnapshot second = taker.take();
    EXPECT_TRUE(second.toCollection() == document.collection());
    EXPECT_EQ(second.devices.back(), first.devices.back());
    EXPECT_TRUE(first.toCollection() == opened);

    while (document.undoStack().canUndo()) {
        document.undoStack().undo();
        EXPECT_TRUE(taker.take().toCollection() == document.collection());
    }
}

} // namespace
} // namespace midihorst::editor
