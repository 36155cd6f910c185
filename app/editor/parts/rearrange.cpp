#include "app/editor/parts/rearrange.h"

#include "base/text.h"
#include "model/placement.h"

#include <algorithm>
#include <set>

namespace midihorst::editor {
namespace {

std::set<int> devicesOfParts(const Nodes& nodes)
{
    std::set<int> devices;
    for (const Node node : nodes)
        devices.insert(node.device);
    return devices;
}

Nodes usedAmong(const Collection& collection, Nodes nodes)
{
    std::erase_if(nodes, [&](Node node) { return isUnused(collection, node); });
    return nodes;
}

Nodes nodesWithout(Nodes nodes, const Nodes& others)
{
    const std::set<Node> unwanted(others.begin(), others.end());
    std::erase_if(nodes, [&](Node node) { return unwanted.contains(node); });
    return nodes;
}

void writeParts(Document& document, const QString& undoText, const Clip& clip, const Nodes& places)
{
    document.group(undoText, [&] {
        for (const int device : devicesOfParts(places)) {
            document.edit(undoText, device, [&](Device& target) {
                for (int index = 0; index < clip.count; ++index) {
                    const Node part = clip.part(index);
                    if (places[index].device == device)
                        copyPart(clip.collection.devices.at(part.device), part, target, places[index]);
                }
            });
        }
    });
}

Nodes runOfDevices(int first, int count)
{
    Nodes nodes;
    nodes.reserve(count);
    for (int device = first; device < first + count; ++device)
        nodes.push_back(Node::at(device));
    return nodes;
}

Result<RearrangeResult> insertDeviceClip(Document& document, const QString& undoText, Clip clip, int at)
{
    if (document.deviceCount() + clip.count > maxDevices)
        return fail(Text::tr("A file holds at most %1 devices. Use a new window for more.").arg(maxDevices));
    clip.collection.devices.resize(clip.count);
    document.insertDevices(undoText, at, std::move(clip.collection.devices));
    const Nodes nodes = runOfDevices(at, clip.count);
    return RearrangeResult{nodes, Text::tr("Inserted %1.").arg(listOf(document.collection(), nodes))};
}

RearrangeResult moveDevices(Document& document, const Nodes& devices, Node target)
{
    // Dragged down, they land behind the target; dragged up, before it.
    const int gap = !target.isValid()                        ? document.deviceCount()
                    : target.device > devices.front().device ? target.device + 1
                                                             : target.device;
    const auto above = std::ranges::count_if(devices, [gap](Node node) { return node.device < gap; });
    const Nodes places = runOfDevices(gap - static_cast<int>(above), countOf(devices));
    if (places == devices)
        return {places, {}};
    Clip clip = clipOf(document.collection(), devices);
    const QString undoText = Text::tr("Move");
    document.group(undoText, [&] {
        document.removeDevices(undoText, devicesOfParts(devices));
        document.insertDevices(undoText, places.front().device, std::move(clip.collection.devices));
    });
    return {places, Text::tr("Moved %1.").arg(listOf(document.collection(), places))};
}

} // namespace

QString listOf(const Collection& collection, const Nodes& nodes)
{
    constexpr int named = 3;
    QStringList titles;
    for (int index = 0; index < std::min(countOf(nodes), named); ++index)
        titles << titleOf(collection, nodes[index]);
    const QString list = titles.join(", ");
    return countOf(nodes) > named
               ? Text::tr("%1 and %2 more").arg(list, QString::number(nodes.size() - named))
               : list;
}

Result<RearrangeResult> insertClip(Document& document, const QString& undoText, Clip clip, Node target)
{
    if (clip.level == Level::Device) {
        return insertDeviceClip(document, undoText, std::move(clip),
                                target.isValid() ? target.device : document.deviceCount());
    }
    const Collection& collection = document.collection();
    const auto places = placesAt(collection, target, clip.level, clip.count);
    if (!places)
        return fail(places.error());
    const QString replaced = listOf(collection, usedAmong(collection, *places));
    writeParts(document, undoText, clip, *places);
    const QString inserted = listOf(collection, *places);
    if (replaced.isEmpty())
        return RearrangeResult{*places, Text::tr("Inserted %1.").arg(inserted)};
    return RearrangeResult{*places,
                           Text::tr("Replaced %1 with %2. Undo brings it back.").arg(replaced, inserted)};
}

Result<RearrangeResult> duplicateParts(Document& document, const Nodes& parts)
{
    const Collection& collection = document.collection();
    const Nodes used = usedAmong(collection, parts);
    if (used.empty())
        return fail(Text::tr("There is nothing here to duplicate."));
    const QString undoText = Text::tr("Duplicate");
    Clip clip = clipOf(collection, used);
    if (clip.level == Level::Device)
        return insertDeviceClip(document, undoText, std::move(clip), used.back().device + 1);
    const auto places = freePlacesAfter(collection, used.back(), clip.count);
    if (!places)
        return fail(places.error());
    writeParts(document, undoText, clip, *places);
    return RearrangeResult{*places, Text::tr("Inserted %1.").arg(listOf(collection, *places))};
}

Result<RearrangeResult> moveParts(Document& document, const Nodes& parts, Node target)
{
    if (parts.front().level == Level::Device)
        return moveDevices(document, parts, target);
    const Collection& collection = document.collection();
    const auto places = placesAt(collection, target, parts.front().level, countOf(parts));
    if (!places)
        return fail(places.error());
    if (*places == parts)
        return RearrangeResult{parts, {}};

    const Nodes displaced = nodesWithout(*places, parts);
    const QString moved = listOf(collection, parts);
    const QString swapped = listOf(collection, usedAmong(collection, displaced));
    Nodes from = parts;
    Nodes to = *places;
    std::ranges::copy(displaced, std::back_inserter(from));
    std::ranges::copy(nodesWithout(parts, *places), std::back_inserter(to));
    writeParts(document, Text::tr("Move"), clipOf(collection, from), to);
    return RearrangeResult{*places, swapped.isEmpty() ? Text::tr("Moved %1.").arg(moved)
                                                      : Text::tr("Swapped %1 with %2.").arg(moved, swapped)};
}

void clearParts(Document& document, const QString& undoText, const Nodes& parts)
{
    const auto blank = std::make_unique<const Device>();
    std::set<int> toRemove;
    document.group(undoText, [&] {
        for (const int device : devicesOfParts(parts)) {
            if (std::ranges::find(parts, Node::at(device)) != parts.end()) {
                toRemove.insert(device);
                continue;
            }
            document.edit(undoText, device, [&](Device& target) {
                for (const Node part : parts) {
                    if (part.device == device)
                        copyPart(*blank, part, target, part);
                }
            });
        }
        document.removeDevices(undoText, toRemove);
    });
}

} // namespace midihorst::editor
