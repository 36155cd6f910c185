#include "import/layout/grouping.h"

#include "midi/message.h"

#include <QHash>
#include <QRegularExpression>

#include <numeric>
#include <span>

namespace midihorst {
namespace {

using Described = std::vector<const DescribedParameter*>;
using Members = std::vector<int>;

struct Group {
    QString name;
    Members members;
};

/// Fewer than this are not worth a module of their own.
constexpr int smallestFamily = 3;

/// How a name begins: "Osc 1 Pulse Width" with "Osc", then "Osc 1", then "Osc 1 Pulse".
QString stemOf(const QString& name, int words)
{
    static const QRegularExpression word(R"(\p{L}[\p{L}&]*|\d+)");
    qsizetype end = 0;
    for (auto found = word.globalMatch(name); words > 0 && found.hasNext(); --words)
        end = found.next().capturedEnd();
    return name.left(end).trimmed();
}

/// In the order of first appearance, whatever the case and spacing.
std::vector<Group> gathered(const Members& members, const std::function<QString(int)>& nameOf)
{
    std::vector<Group> groups;
    QHash<QString, int> known;
    for (const int member : members) {
        const QString name = nameOf(member).simplified();
        const QString key = name.toCaseFolded().remove(' ');
        if (!known.contains(key)) {
            known.insert(key, countOf(groups));
            groups.push_back({name});
        }
        groups[known.value(key)].members.push_back(member);
    }
    return groups;
}

/// The first words, and those after them that all members share: "Low Pass" and not "Low".
QString familyName(const Members& members, const Described& parameters, int words)
{
    const QString& first = parameters[members.front()]->name;
    const auto allGoOnAfter = [&](int count) {
        const QString stem = stemOf(first, count).toCaseFolded();
        return std::ranges::all_of(members, [&](int member) {
            const QString& name = parameters[member]->name;
            return stemOf(name, count).toCaseFolded() == stem && stemOf(name, count + 1).size() > stem.size();
        });
    };
    while (words < 3 && allGoOnAfter(words + 1))
        ++words;
    return stemOf(first, words).simplified();
}

/// Bank select, (N)RPN plumbing and mode messages. Some synths use these numbers for sound, hence the name.
bool isHousekeeping(const DescribedParameter& parameter)
{
    static const QRegularExpression words(
        R"(\b(bank|data|n?rpn|(non.?)?registered|all|reset|local|omni|mono|poly))",
        QRegularExpression::CaseInsensitiveOption);
    namespace cc = midi::cc;
    const auto* change = parameter.addresses.empty()
                             ? nullptr
                             : std::get_if<ControlChange>(&parameter.addresses.front().message);
    if (!change)
        return false;
    const int number = change->number;
    const bool reserved = number == cc::bankMsb || number == cc::bankLsb || number == cc::dataMsb ||
                          number == cc::dataLsb || Range{cc::increment, cc::rpnMsb}.contains(number) ||
                          number >= cc::firstModeMessage;
    return reserved && (parameter.section + ' ' + parameter.name).contains(words);
}

/// Families by their first word; one too large for a module is split by its second, if that helps.
std::vector<Group> groupedByName(const Members& members, const Described& parameters, const QString& restName,
                                 int words = 1)
{
    if (countOf(members) <= parametersPerModule || words > 3)
        return {{restName, members}};
    std::vector<Group> groups;
    Members rest;
    for (const Group& family :
         gathered(members, [&](int member) { return stemOf(parameters[member]->name, words); })) {
        if (family.name.isEmpty() || countOf(family.members) < smallestFamily + (words > 1 ? 1 : 0))
            rest.insert(rest.end(), family.members.begin(), family.members.end());
        else
            std::ranges::move(groupedByName(family.members, parameters,
                                            familyName(family.members, parameters, words), words + 1),
                              std::back_inserter(groups));
    }
    std::ranges::sort(rest);
    if (!rest.empty())
        groups.push_back({restName, rest});
    return groups;
}

std::vector<Group> sectionsOf(const Described& parameters)
{
    Members all(parameters.size());
    std::iota(all.begin(), all.end(), 0);
    const auto housekeeping = [&](int member) { return isHousekeeping(*parameters[member]); };
    const auto loose = [&](int member) { return parameters[member]->section.trimmed().isEmpty(); };
    const bool setAside = std::ranges::count_if(all, loose) > parametersPerModule &&
                          std::ranges::count_if(all, [&](int member) {
                              return loose(member) && housekeeping(member);
                          }) >= smallestFamily;
    const QString restName = std::ranges::all_of(all, loose) ? "General" : "Other";
    const std::vector<Group> given = gathered(all, [&](int member) {
        return setAside && loose(member) && housekeeping(member) ? QString("MIDI")
                                                                 : parameters[member]->section;
    });
    std::vector<Group> sections;
    for (const Group& section : given) {
        // The controller's displays are in English, like the names that the files give.
        if (section.name.isEmpty())
            std::ranges::move(groupedByName(section.members, parameters, restName),
                              std::back_inserter(sections));
        else
            sections.push_back(section);
    }
    std::ranges::stable_partition(
        sections, [&](const Group& section) { return !std::ranges::all_of(section.members, housekeeping); });
    return sections;
}

/// Runs of neighbours whose names begin alike, by the shortest beginning that tells some of them apart.
std::vector<Members> runsOf(const Members& members, const Described& parameters, int words = 1)
{
    if (countOf(members) <= parametersPerDisplay || words > 4)
        return {members};
    std::vector<Members> coarse;
    QString last;
    for (const int member : members) {
        const QString stem = stemOf(parameters[member]->name, words).toCaseFolded().remove(' ');
        if (std::exchange(last, stem) != stem || coarse.empty())
            coarse.emplace_back();
        coarse.back().push_back(member);
    }
    std::vector<Members> runs;
    for (const Members& run : coarse) {
        const std::vector<Members> finer = runsOf(run, parameters, words + 1);
        // "Osc 1" with twelve unlike settings stays one run; "Osc" with three oscillators does not.
        const bool fallsApart = countOf(finer) * 2 > countOf(run) && countOf(run) <= parametersPerModule;
        if (fallsApart)
            runs.push_back(run);
        else
            runs.insert(runs.end(), finer.begin(), finer.end());
    }
    return runs;
}

int roundedUp(int count, int unit)
{
    return (count + unit - 1) / unit * unit;
}

int encodersUsed(const ModulePlan& plan)
{
    return static_cast<int>(
        std::ranges::count_if(plan.encoders, [](const auto& held) { return held.has_value(); }));
}

/// Moves the right display of a full module on to the few parameters that did not fit, but splits no run
/// that it can keep whole.
void shareWithLeftovers(ModulePlan& full, ModulePlan& last, const std::vector<Members>& runs)
{
    const auto startsRun = [&](const std::optional<int>& member) {
        return std::ranges::any_of(runs, [&](const Members& run) { return run.front() == member; });
    };
    const auto right = std::span(full.encoders).subspan(parametersPerDisplay);
    const auto candidates = right.first(right.size() - smallestFamily + 1);
    const auto start = std::ranges::find_if(candidates, startsRun);
    Members members;
    for (const std::span<std::optional<int>> encoders :
         {right.subspan(start == candidates.end() ? 0 : start - candidates.begin()),
          std::span<std::optional<int>>(last.encoders)}) {
        for (std::optional<int>& encoder : encoders) {
            if (encoder)
                members.push_back(*std::exchange(encoder, {}));
        }
    }
    std::ranges::copy(members, last.encoders.begin());
}

/// Leaves encoders free where that keeps a run on one display or in one module.
void addSection(std::vector<ModulePlan>& plans, const Group& section, const Described& parameters, bool tight)
{
    int left = countOf(section.members);
    const int room =
        roundedUp(tight || left <= parametersPerModule ? left : left * 3 / 2, parametersPerModule);
    const int first = countOf(plans);
    int next = 0;
    const std::vector<Members> runs = runsOf(section.members, parameters);
    for (const Members& run : runs) {
        const int size = countOf(run);
        const int unit = size <= parametersPerDisplay ? parametersPerDisplay : parametersPerModule;
        const bool straddles = next % unit + size > unit && size <= parametersPerModule;
        // A pair is not worth a module more.
        const int limit = size >= smallestFamily + 1 ? room : roundedUp(next + left, parametersPerModule);
        if (straddles && roundedUp(next, unit) + left <= limit)
            next = roundedUp(next, unit);
        for (const int member : run) {
            plans.resize(first + next / parametersPerModule + 1, {{section.name}});
            plans.back().encoders[next++ % parametersPerModule] = member;
        }
        left -= size;
    }
    if (countOf(plans) - first < 2)
        return;
    if (encodersUsed(plans.back()) < smallestFamily) {
        if (countOf(section.members) <= (countOf(plans) - first - 1) * parametersPerModule) {
            plans.resize(first);
            return addSection(plans, section, parameters, true);
        }
        shareWithLeftovers(plans[plans.size() - 2], plans.back(), runs);
    }
    for (int index = first; index < countOf(plans); ++index)
        plans[index].part = index - first + 1;
}

std::vector<ModulePlan> planned(const std::vector<Group>& sections, const Described& parameters, bool tight)
{
    std::vector<ModulePlan> plans;
    std::optional<int> halfEmpty;
    for (const Group& section : sections) {
        const bool shares = tight && countOf(section.members) <= parametersPerDisplay;
        if (shares && halfEmpty) {
            ModulePlan& plan = plans[*std::exchange(halfEmpty, {})];
            plan.sections << section.name;
            std::ranges::copy(section.members, plan.encoders.begin() + parametersPerDisplay);
            continue;
        }
        if (shares)
            halfEmpty = countOf(plans);
        addSection(plans, section, parameters, tight);
    }
    return plans;
}

} // namespace

std::vector<ModulePlan> planModules(const Described& parameters)
{
    const std::vector<Group> sections = sectionsOf(parameters);
    std::vector<ModulePlan> loose = planned(sections, parameters, false);
    if (countOf(loose) <= modulesPerDevice)
        return loose;
    std::vector<ModulePlan> tight = planned(sections, parameters, true);
    return roundedUp(countOf(tight), modulesPerDevice) < roundedUp(countOf(loose), modulesPerDevice) ? tight
                                                                                                     : loose;
}

std::vector<ModulePlan> planPresets(const Described& parameters, const std::vector<DescribedPreset>& presets)
{
    std::vector<std::vector<ModulePlan>> each;
    for (auto first = parameters.begin(); first != parameters.end();) {
        const int preset = (*first)->preset;
        const auto end =
            std::find_if(first, parameters.end(), [&](const auto* other) { return other->preset != preset; });
        for (ModulePlan& plan : each.emplace_back(planModules({first, end}))) {
            plan.preset = preset;
            for (std::optional<int>& encoder : plan.encoders) {
                if (encoder)
                    *encoder += static_cast<int>(first - parameters.begin());
            }
        }
        first = end;
    }
    const bool small = std::ranges::all_of(each, [](const auto& modules) { return modules.size() == 1; });
    const int perBank = small ? modulesPerBank : roundedUp(countOf(each), bankCount) / bankCount;
    std::vector<ModulePlan> plans;
    int used = 0;
    int sharing = 0;
    for (std::vector<ModulePlan>& modules : each) {
        if (sharing == perBank || used % modulesPerBank + countOf(modules) > modulesPerBank) {
            modules.front().beginsBank = true;
            used = roundedUp(used, modulesPerBank);
        }
        sharing = used % modulesPerBank == 0 ? 1 : sharing + 1;
        used += countOf(modules);
        for (ModulePlan& plan : modules) {
            // The bank's name cannot say whose it is.
            if (const QString& name = presets[plan.preset].name; perBank > 1 && plan.sections.front() != name)
                plan.sections.front().prepend(name + ' ');
            plans.push_back(std::move(plan));
        }
    }
    return plans;
}

} // namespace midihorst
