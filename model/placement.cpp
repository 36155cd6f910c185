#include "model/placement.h"

#include "base/text.h"

#include <algorithm>
#include <set>

namespace midihorst {
namespace {

Node ancestorAt(Node node, Level level)
{
    while (node.level > level)
        node = node.parent();
    return node;
}

/// What a run of parts may not leave.
Node containerOf(Node node)
{
    return ancestorAt(node, node.level > Level::Module ? Level::Module : Level::Device);
}

std::vector<Node> placesWithin(Node parent, Level level)
{
    std::vector<Node> places;
    for (int index = 0; index < placesPerDevice(level); ++index) {
        const Node place = nthPlace(level, parent.device, index);
        if (ancestorAt(place, parent.level) == parent)
            places.push_back(place);
    }
    return places;
}

Result<std::vector<Node>> firstFreePlaces(const Collection& collection, Node parent, std::vector<Node> places,
                                          int count)
{
    std::erase_if(places, [&](Node place) { return !isUnused(collection, place); });
    if (countOf(places) < count) {
        return fail(Text::tr("Not enough room in %1. It takes %n places, but %2.", nullptr, count)
                        .arg(titleOf(collection, parent), Text::tr("%n are free", nullptr, countOf(places))));
    }
    places.resize(count);
    return places;
}

} // namespace

int placesPerDevice(Level level)
{
    switch (level) {
    case Level::Bank:
        return bankCount;
    case Level::Module:
        return modulesPerDevice;
    case Level::Display:
        return parametersPerDevice / parametersPerDisplay;
    case Level::Parameter:
        return parametersPerDevice;
    default:
        return 1;
    }
}

Node nthPlace(Level level, int device, int index)
{
    const int firstParameter = index * (parametersPerDevice / placesPerDevice(level));
    return ancestorAt(Node::at(device, Place::ofParameter(firstParameter)), level);
}

std::vector<Node> outermost(const std::vector<Node>& selection)
{
    const std::set<Node> selected(selection.begin(), selection.end());
    std::vector<Node> nodes;
    std::ranges::copy_if(selected, std::back_inserter(nodes), [&](Node node) {
        Node above = node.parent();
        while (above.isValid() && !selected.contains(above))
            above = above.parent();
        return !above.isValid();
    });
    return nodes;
}

Result<std::vector<Node>> partsOf(const std::vector<Node>& selection)
{
    const auto isMixed = [](const std::vector<Node>& some) {
        return std::ranges::any_of(some, [&](Node node) { return node.level != some.front().level; });
    };
    std::vector<Node> nodes = outermost(selection);
    if (isMixed(nodes)) {
        // A range of parameters across both displays takes in the line of the right display.
        std::set<Node> parents;
        for (const Node node : selection)
            parents.insert(node.parent());
        nodes = selection;
        std::erase_if(nodes,
                      [&](Node node) { return node.level == Level::Display && parents.contains(node); });
    }
    if (nodes.empty() || isMixed(nodes))
        return fail(Text::tr("Select lines of one kind, such as only parameters or only modules."));
    return nodes;
}

Result<std::vector<Node>> placesAt(const Collection& collection, Node target, Level level, int count)
{
    if (!target.isValid())
        return fail(Text::tr("This is only a part of a device. Choose a device to put it in."));
    if (target.level < level)
        return firstFreePlaces(collection, target, placesWithin(target, level), count);

    const Node first = ancestorAt(target, level);
    std::vector<Node> places = placesWithin(containerOf(first), level);
    places.erase(places.begin(), std::ranges::find(places, first));
    if (countOf(places) < count) {
        return fail(Text::tr("Not enough room in %1. It takes %n places, but %2.", nullptr, count)
                        .arg(titleOf(collection, containerOf(first)),
                             Text::tr("there are only %n from here to its end", nullptr, countOf(places))));
    }
    places.resize(count);
    return places;
}

Result<std::vector<Node>> freePlacesAfter(const Collection& collection, Node original, int count)
{
    std::vector<Node> places = placesWithin(containerOf(original), original.level);
    std::ranges::rotate(places, std::ranges::find(places, original) + 1);
    places.pop_back();
    return firstFreePlaces(collection, containerOf(original), std::move(places), count);
}

} // namespace midihorst
