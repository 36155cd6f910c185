#include "targets/losses.h"

#include "base/text.h"

#include <map>

namespace midihorst {
namespace {

using ShortfallGroup = std::vector<const Shortfall*>;

constexpr int mostListedSingly = 8;

QString concerningNames(const QStringList& names, int mostNamed)
{
    QStringList named = names;
    named.removeDuplicates();
    named = named.mid(0, mostNamed);
    qsizetype others = names.size();
    for (QString& name : named) {
        const qsizetype times = names.count(name);
        others -= times;
        if (times > 1)
            name = Text::tr("%1 (%2 times)").arg(name, QString::number(times));
    }
    const QString list = named.join(", ");
    return Text::tr("This concerns: %1.")
        .arg(others <= 0 ? list : Text::tr("%1 and %2 more").arg(list, QString::number(others)));
}

QString concerningParameters(const ShortfallGroup& group, const Device& device, int mostNamed)
{
    QStringList names;
    for (const Shortfall* shortfall : group) {
        const Place place = shortfall->place;
        const QString name = device.parameter(place).name.simplified();
        names << (name.isEmpty() ? describe(device, place) : name);
    }
    return concerningNames(names, mostNamed);
}

void addForParameters(Problems& warnings, const ShortfallGroup& alike, const Device& device)
{
    const Shortfall& first = *alike.front();
    const auto add = [&](Place place, const QString& more) {
        warnings.push_back(
            {.severity = Severity::Warning, .place = place, .text = first.sentence + ' ' + more});
    };
    if (countOf(alike) > parametersPerModule && countOf(alike) == activeParameters(device))
        return add({}, Text::tr("This concerns every parameter."));
    if (first.weight == Shortfall::Weight::Minor && alike.size() > 1)
        return add({}, concerningParameters(alike, device, mostListedSingly));
    std::map<Place, ShortfallGroup> together;
    for (const Shortfall* shortfall : alike)
        together[countOf(alike) > mostListedSingly ? shortfall->place.with(-1) : shortfall->place].push_back(
            shortfall);
    for (const auto& [owner, members] : together) {
        if (members.size() == 1)
            warnings.push_back(
                {Severity::Warning, members.front()->place, -1, members.front()->field, first.sentence});
        else
            add(owner, concerningParameters(members, device, parametersPerModule));
    }
}

} // namespace

Field mappingSettingOf(const Parameter& parameter)
{
    if (parameter.isList())
        return Field::Choices;
    if (parameter.sign != Sign::None)
        return Field::Sign;
    if (parameter.step)
        return Field::Step;
    if (parameter.zero)
        return Field::Zero;
    return parameter.field ? Field::BitField : Field::Scale;
}

Problem saidOnce(const Problems& alike, const Device& device)
{
    if (alike.size() == 1)
        return alike.front();
    QStringList names;
    for (const Problem& problem : alike) {
        const QString name =
            problem.place.parameter < 0 ? QString() : device.parameter(problem.place).name.simplified();
        const QString place = name.isEmpty() ? placeOf(device, problem) : name;
        names << (place.isEmpty() ? Text::tr("Device") : place);
    }
    return {.severity = Severity::Warning,
            .text = alike.front().text + ' ' + concerningNames(names, mostListedSingly)};
}

Problems warningsOf(const std::vector<Shortfall>& shortfalls, const Device& device)
{
    QStringList sentences;
    std::map<QString, ShortfallGroup> ofParameters;
    std::map<QString, Problems> ofEntries;
    for (const Shortfall& shortfall : shortfalls) {
        const QString& sentence = shortfall.sentence;
        if (!ofParameters.contains(sentence) && !ofEntries.contains(sentence))
            sentences << sentence;
        if (shortfall.place.parameter >= 0)
            ofParameters[sentence].push_back(&shortfall);
        else
            ofEntries[sentence].push_back(
                {Severity::Warning, shortfall.place, shortfall.dump, shortfall.field, sentence});
    }
    Problems warnings;
    for (const QString& sentence : sentences) {
        ShortfallGroup& alike = ofParameters[sentence];
        std::ranges::stable_sort(alike, {}, &Shortfall::place);
        if (!alike.empty())
            addForParameters(warnings, alike, device);
    }
    for (const QString& sentence : sentences) {
        if (const Problems& alike = ofEntries[sentence]; !alike.empty())
            warnings.push_back(saidOnce(alike, device));
    }
    std::ranges::stable_sort(warnings, {}, &Problem::place);
    return warnings;
}

} // namespace midihorst
