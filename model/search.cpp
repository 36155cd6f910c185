#include "model/search.h"

#include "model/names.h"
#include "model/rules.h"
#include "model/sysex_bytes.h"

#include <QRegularExpression>
#include <QStringMatcher>

#include <algorithm>
#include <functional>
#include <tuple>

namespace midihorst {
namespace {

std::optional<Type> typeCalled(const QString& word)
{
    if (word.compare("cc", Qt::CaseInsensitive) == 0)
        return Type::ControlChange;
    for (const TypeRules& rules : typeRules) {
        if (rules.type != Type::Off && word.compare(nameOf(rules.type), Qt::CaseInsensitive) == 0)
            return rules.type;
    }
    return {};
}

/// How a part answers one word of the query, best first.
enum class Closeness { WholeWord, StartOfWord, WithinWord, SysExByte, Description, Surroundings };

/// Also between "Osc" and "2", and between "Filter" and "Env", as short names often have no spaces.
bool isWordEdge(const QString& name, qsizetype at)
{
    if (at == 0 || at == name.size())
        return true;
    const QChar before = name[at - 1];
    const QChar after = name[at];
    return !before.isLetterOrNumber() || !after.isLetterOrNumber() || before.isDigit() != after.isDigit() ||
           (before.isLower() && after.isUpper());
}

/// What stands for the value, the checksum, the channel or the device ID is no number to be found.
bool hasFixedByte(const SysEx& sysEx, int byte)
{
    for (int index = 0; index < sysEx.bytes.size(); ++index) {
        if (sysEx.bytes.fixedBytes()[index] == byte &&
            sysEx.bytes.placeholderAt(index) == Placeholder::None &&
            roleOf(sysEx, index + 1) == ByteRole::Fixed)
            return true;
    }
    return false;
}

struct SearchTerm {
    /// Empty for a type with a number, which no text matches.
    std::optional<QStringMatcher> text;
    std::optional<Type> type;
    std::optional<int> number;
    bool isHex = false;

    [[nodiscard]] bool isIn(const QString& string) const { return text && text->indexIn(string) >= 0; }
    [[nodiscard]] bool matches(const MenuEntry& entry) const
    {
        return isIn(entry.name()) || isIn(entry.description);
    }
    [[nodiscard]] bool matches(const Parameter& parameter) const
    {
        return matchesMessage(parameter) || isIn(parameter.name) || isIn(parameter.description);
    }
    [[nodiscard]] bool matchesMessage(const Parameter& parameter) const
    {
        return (type || number) && (!type || parameter.type() == *type) &&
               (!number || sends(parameter, *number));
    }
    [[nodiscard]] Closeness closenessTo(const QString& name, const QString& description) const
    {
        Closeness best = isIn(description) ? Closeness::Description : Closeness::Surroundings;
        if (!text)
            return best;
        for (qsizetype at = text->indexIn(name); at >= 0; at = text->indexIn(name, at + 1)) {
            if (!isWordEdge(name, at))
                best = std::min(best, Closeness::WithinWord);
            else if (isWordEdge(name, at + text->pattern().size()))
                return Closeness::WholeWord;
            else
                best = Closeness::StartOfWord;
        }
        return best;
    }
    [[nodiscard]] Closeness closenessTo(const MenuEntry& entry) const
    {
        return closenessTo(entry.name(), entry.description);
    }
    [[nodiscard]] Closeness closenessTo(const Parameter& parameter) const
    {
        const Closeness byText = closenessTo(parameter.name, parameter.description);
        if (!matchesMessage(parameter))
            return byText;
        const bool byByte = number && std::holds_alternative<SysEx>(parameter.message);
        return std::min(byText, byByte ? Closeness::SysExByte : Closeness::WholeWord);
    }
    [[nodiscard]] bool sends(const Parameter& parameter, int value) const
    {
        // A synth's parameter number is one of the bytes of its SysEx message.
        if (const auto* sysEx = std::get_if<SysEx>(&parameter.message))
            return (isHex || type) && hasFixedByte(*sysEx, value);
        return numberOf(parameter) == value;
    }
};
using SearchTerms = std::vector<SearchTerm>;

SearchTerms searchTermsOf(QString query)
{
    static const QRegularExpression joined(R"(\b(cc|n?rpn)#?(?=\d))",
                                           QRegularExpression::CaseInsensitiveOption);
    SearchTerms terms;
    for (const QString& word : query.replace(joined, "\\1 ").simplified().split(' ', Qt::SkipEmptyParts)) {
        const std::optional<int> number = parseInteger(QStringView(word));
        if (number && !terms.empty() && terms.back().type && !terms.back().number) {
            terms.back().number = number;
            terms.back().text.reset();
            continue;
        }
        bool isDecimal = false;
        word.toInt(&isDecimal);
        terms.push_back({QStringMatcher(word, Qt::CaseInsensitive), typeCalled(word), number, !isDecimal});
    }
    return terms;
}

SearchTerms termsNotIn(SearchTerms terms, const MenuEntry& entry)
{
    std::erase_if(terms, [&](const SearchTerm& term) { return term.matches(entry); });
    return terms;
}

QString searchedName(const MenuEntry& entry)
{
    return entry.name();
}

QString searchedName(const Parameter& parameter)
{
    return parameter.name;
}

/// The lesser comes first.
struct RankedMatch {
    /// The sum of the words' closeness.
    int distance = 0;
    /// Whether its name says more than was asked for: "Cutoff EB" comes after "Cutoff".
    bool saysMore = false;
    Node node;

    [[nodiscard]] auto key() const { return std::tie(distance, saysMore, node); }
};

template <typename Part>
RankedMatch rankMatch(const Part& part, const SearchTerms& terms, Node node)
{
    RankedMatch match{.node = node};
    QString rest = searchedName(part);
    for (const SearchTerm& term : terms) {
        match.distance += static_cast<int>(term.closenessTo(part));
        if (term.text)
            rest.remove(term.text->pattern(), Qt::CaseInsensitive);
    }
    match.saysMore = std::ranges::any_of(rest, [](QChar letter) { return letter.isLetterOrNumber(); });
    return match;
}

} // namespace

Matches findMatches(const Collection& collection, const QString& query, int limit)
{
    const SearchTerms terms = searchTermsOf(query);
    Matches found;
    if (terms.empty())
        return found;
    std::vector<RankedMatch> ranked;
    // `open` holds the terms that nothing around the part has matched.
    const auto consider = [&](const auto& part, const SearchTerms& open, int device, Place place) {
        const auto matches = [&](const SearchTerm& term) { return term.matches(part); };
        const bool isMatch =
            open.empty() ? std::ranges::any_of(terms, matches) : std::ranges::all_of(open, matches);
        if (isMatch)
            ranked.push_back(rankMatch(part, terms, Node::at(device, place)));
    };
    for (int number = 0; number < countOf(collection.devices); ++number) {
        const Device& device = collection.devices[number];
        consider(device.entry, terms, number, {});
        const SearchTerms openInDevice = termsNotIn(terms, device.entry);
        for (int index = 0; index < modulesPerDevice; ++index) {
            const Place place = Place::ofModule(index);
            const Module& module = device.module(place);
            consider(module.entry, openInDevice, number, place);
            const SearchTerms openInModule = termsNotIn(openInDevice, module.entry);
            for (int parameter = 0; parameter < parametersPerModule; ++parameter)
                consider(module.parameters[parameter], openInModule, number, place.with(parameter));
        }
    }
    found.total = countOf(ranked);
    const auto listedEnd = ranked.begin() + std::min(limit, found.total);
    std::ranges::partial_sort(ranked, listedEnd, {}, &RankedMatch::key);
    std::transform(ranked.begin(), listedEnd, std::back_inserter(found.nodes),
                   std::mem_fn(&RankedMatch::node));
    return found;
}

} // namespace midihorst
