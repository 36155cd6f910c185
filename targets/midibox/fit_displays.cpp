#include "import/naming/short_names.h"
#include "model/display_text.h"
#include "targets/midibox/fitting.h"

namespace midihorst::midibox {
namespace {

bool fitsLine(const QString& name)
{
    return fitsDisplay(name, nameLength);
}

/// By the parameter's name and its labels. A synth's voices repeat their lists, and shortening is slow.
using ShortenedLabels = std::map<std::pair<QString, QStringList>, QStringList>;

// Each of these returns whether it changed anything.

bool shortenParameterNames(Module& module)
{
    std::vector<Parameter*> named;
    QStringList names;
    for (Parameter& parameter : module.parameters) {
        if (!parameter.name.isEmpty()) {
            named.push_back(&parameter);
            names << parameter.name;
        }
    }
    if (std::ranges::all_of(names, fitsLine))
        return false;
    const QStringList shortened = shortParameterNames(names, module.entry.name());
    for (int index = 0; index < countOf(named); ++index) {
        // A name that fits is the author's choice, unless another has been shortened to it.
        QStringList others = shortened;
        others.removeAt(index);
        if (!fitsLine(names[index]) || others.contains(names[index], Qt::CaseInsensitive))
            named[index]->name = shortened[index];
    }
    return true;
}

bool shortenLabels(Parameter& parameter, ShortenedLabels& known)
{
    if (std::ranges::all_of(parameter.labels,
                            [](const QString& label) { return fitsDisplay(label, labelLength); }))
        return false;
    QStringList written = parameter.labels;
    written.removeAll(QString());
    const auto [entry, isNew] = known.try_emplace({parameter.name, written});
    if (isNew)
        entry->second = shortLabels(written, parameter.name);
    QStringList shortened = entry->second;
    for (QString& label : parameter.labels) {
        if (!label.isEmpty())
            label = shortened.takeFirst();
    }
    return true;
}

bool shortenModule(Module& module, ShortenedLabels& known)
{
    bool changed = false;
    for (Parameter& parameter : module.parameters)
        changed = shortenLabels(parameter, known) || changed;
    changed = shortenParameterNames(module) || changed;
    if (fitsLine(module.entry.name1) && fitsLine(module.entry.name2))
        return changed;
    nameModule(module.entry, module.entry.name());
    return true;
}

} // namespace

void fitDisplays(Carried& carried)
{
    MenuEntry& entry = carried.device->entry;
    bool changed = !fitsLine(entry.name1) || !fitsLine(entry.name2);
    if (changed)
        nameDevice(entry, QString(entry.name1), QString(entry.name2));
    ShortenedLabels known;
    for (int index = 0; index < modulesPerDevice; ++index)
        changed = shortenModule(carried.device->module(Place::ofModule(index)), known) || changed;
    if (changed)
        carried.losses.push_back({LossKind::ShortNames});
}

} // namespace midihorst::midibox
