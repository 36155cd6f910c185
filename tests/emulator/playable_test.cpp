#include "emulator/playable.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

using test::hex;

TEST(Playable, LosesABrokenRequestAndWhatNeededIt)
{
    Device matrix = test::reportExamples().devices.at(1);
    matrix.entry.dumps.front().message = hex("10 06");
    EXPECT_EQ(makePlayable(matrix, defaultProfile()).entryMessages, 1);
    EXPECT_TRUE(encode(matrix, {}, defaultProfile()));
}

TEST(Playable, LosesLabelsThatOverflowTheMemory)
{
    Device device = test::reportExamples().devices.at(0);
    for (int index = 1; index <= 30; ++index) {
        Parameter& copy = device.parameter(Place::ofParameter(index)) = device.parameter({0, 0, 0});
        copy.labels = QStringList(128, QString::number(index));
    }
    const Omissions omitted = makePlayable(device, defaultProfile());
    EXPECT_EQ(omitted.labelLists, 30);
    EXPECT_EQ(omitted.parameters, 0);
    EXPECT_TRUE(encode(device, {}, defaultProfile()));
}

} // namespace
} // namespace midihorst
