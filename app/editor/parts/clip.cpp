#include "app/editor/parts/clip.h"

#include "app/editor/tree/tree_model.h"
#include "base/text.h"
#include "model/placement.h"
#include "xml/mhp.h"

#include <QRegularExpression>

namespace midihorst::editor {
namespace {

constexpr std::array<std::pair<Level, const char*>, 5> markerWords{{{Level::Device, "device"},
                                                                    {Level::Bank, "bank"},
                                                                    {Level::Module, "module"},
                                                                    {Level::Display, "display"},
                                                                    {Level::Parameter, "parameter"}}};

} // namespace

Node Clip::part(int index) const
{
    return nthPlace(level, index / placesPerDevice(level), index % placesPerDevice(level));
}

void copyPart(const Device& source, Node from, Device& target, Node to)
{
    if (from.level == Level::Device) {
        target = source;
    } else if (from.level == Level::Bank) {
        target.banks.at(to.place.bank) = source.banks.at(from.place.bank);
    } else if (from.level == Level::Module) {
        target.module(to.place) = source.module(from.place);
    } else {
        const std::vector<Place> sources = from.parameters();
        const std::vector<Place> targets = to.parameters();
        for (int index = 0; index < countOf(sources); ++index)
            target.parameter(targets.at(index)) = source.parameter(sources[index]);
    }
}

Clip clipOf(const Collection& collection, const Nodes& nodes)
{
    Clip clip{nodes.front().level, countOf(nodes), {}};
    clip.collection.devices.resize(clip.part(clip.count - 1).device + 1);
    for (int index = 0; index < clip.count; ++index) {
        const Node part = clip.part(index);
        copyPart(collection.devices.at(nodes[index].device), nodes[index],
                 clip.collection.devices[part.device], part);
    }
    return clip;
}

void writeClip(const Clip& clip, QMimeData& data)
{
    data.setText(QString::fromUtf8(toMhp(clip.collection)));
    for (const auto& [level, word] : markerWords) {
        if (level == clip.level)
            data.setData(partsMimeType, QByteArray(word) + ' ' + QByteArray::number(clip.count));
    }
}

bool holdsMhp(const QMimeData& data)
{
    const QString text = data.text().remove(QChar::ByteOrderMark).trimmed();
    return text.startsWith('<') && text.contains("<midihorst", Qt::CaseInsensitive);
}

Result<Clip> readClip(const QMimeData& data)
{
    // The text is decoded already, whatever encoding its first line still names.
    static const QRegularExpression declaration(R"(^[\s\x{FEFF}]*<\?xml[^>]*>)");
    auto file = parseMhp(data.text().remove(declaration).toUtf8(), Text::tr("Clipboard"));
    if (!file)
        return fail(file.error());
    const int devices = countOf(file->collection.devices);
    if (devices == 0)
        return fail(Text::tr("The clipboard holds no device."));

    Clip clip{Level::Device, devices, std::move(file->collection)};
    const QList<QByteArray> marker = data.data(partsMimeType).split(' ');
    const int count = marker.value(1).toInt();
    for (const auto& [level, word] : markerWords) {
        if (marker.value(0) == word && count > 0 && count <= devices * placesPerDevice(level)) {
            clip.level = level;
            clip.count = count;
        }
    }
    return clip;
}

} // namespace midihorst::editor
