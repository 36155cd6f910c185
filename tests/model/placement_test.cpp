#include "model/placement.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

using test::HasText;
using test::must;

TEST(Placement, AParentGivesItsFreePlacesAndAPeerThoseFromItOn)
{
    Collection collection{std::vector<Device>(1), {}};
    collection.devices[0].parameter({0, 0, 1}).name = "Taken";
    const auto at = [](int parameter) { return Node::at(0, {0, 0, parameter}); };
    EXPECT_EQ(must(placesAt(collection, Node::at(0, {0, 0}), Level::Parameter, 2)),
              std::vector({at(0), at(2)}));
    EXPECT_EQ(must(placesAt(collection, at(0), Level::Parameter, 2)), std::vector({at(0), at(1)}));
    EXPECT_EQ(must(freePlacesAfter(collection, at(15), 2)), std::vector({at(0), at(2)}));
    const auto tooMany = placesAt(collection, at(15), Level::Parameter, 2);
    ASSERT_FALSE(tooMany);
    EXPECT_THAT(tooMany.error().cause,
                HasText("It takes 2 places, but there is only 1 from here to its end."));
}

} // namespace
} // namespace midihorst
