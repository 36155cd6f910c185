#include "targets/electra/lettering.h"

#include "import/naming/name_words.h"
#include "import/naming/short_names.h"
#include "model/display_text.h"
#include "model/names.h"

#include <QSet>

namespace midihorst::electra {
namespace {

constexpr int controlWidth = 14;

qsizetype countDifferent(const QStringList& texts)
{
    return QSet<QString>(texts.begin(), texts.end()).size();
}

} // namespace

QStringList Lettering::fitted(const QStringList& texts, const QStringList& shortForms, const QString& heading,
                              int width)
{
    if (std::ranges::all_of(texts, [&](const QString& text) { return fitsDisplay(text, width); }))
        return texts;
    m_hasChangedAny = true;
    QStringList different = texts;
    different.removeDuplicates();
    QStringList abbreviations;
    const auto abbreviated = [&](const QString& text) {
        if (abbreviations.isEmpty())
            abbreviations = namesWithin(different, heading, width);
        return abbreviations[different.indexOf(text)];
    };
    const auto serves = [&](const QString& text) { return !text.isEmpty() && text.size() <= width; };
    QStringList shown;
    for (qsizetype index = 0; index < texts.size(); ++index) {
        QString text = plainName(texts[index]);
        if (!serves(text))
            text = plainName(shortForms.value(index));
        shown << (serves(text) ? text : abbreviated(texts[index]));
    }
    if (countDifferent(shown) < different.size())
        std::ranges::transform(texts, shown.begin(), abbreviated);
    return shown;
}

QString Lettering::title(const QString& text, int width)
{
    return fitted({text.simplified()}, {}, {}, width).front();
}

void Lettering::giveNames(std::vector<UnitControl>& controls, const Module& module)
{
    QStringList names;
    QStringList shortForms;
    for (const UnitControl& control : controls) {
        const Parameter& parameter = module.parameters.at(control.place.parameter);
        const QString name = fullName(parameter);
        names << (name.isEmpty() ? summaryOf(parameter) : name);
        shortForms << (parameter.shortName.isEmpty() ? parameter.name : parameter.shortName);
    }
    names = fitted(names, shortForms, module.entry.name(), controlWidth);
    for (int index = 0; index < countOf(controls); ++index)
        controls[index].name = names[index];
}

void Lettering::fitLabels(UnitControl& control, const Parameter& parameter)
{
    if (std::ranges::all_of(control.items,
                            [](const Item& item) { return fitsDisplay(item.label, controlWidth); }))
        return;
    QStringList labels;
    QStringList shortForms;
    for (const Item& item : control.items) {
        labels << item.label;
        shortForms << parameter.shortLabels.value(item.label);
    }
    QStringList& shown = m_knownLabels[labels + shortForms];
    if (shown.isEmpty())
        shown = fitted(labels, shortForms, {}, controlWidth);
    for (int index = 0; index < countOf(control.items); ++index)
        control.items[index].label = shown[index];
}

} // namespace midihorst::electra
