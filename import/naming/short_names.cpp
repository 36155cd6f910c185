#include "import/naming/short_names.h"

#include "import/naming/name_fitting.h"

#include <QHash>
#include <QSet>

#include <algorithm>

namespace midihorst {
namespace {

/// One of several names that are read side by side.
struct Sibling {
    QString plain;
    NameWords allWords;
    NameWords words; ///< Those still to be shown.
    FittedName fitted;
    bool abbreviated = false;
};

using Siblings = std::vector<Sibling>;

bool saysSomething(const NameWord& word)
{
    return word.isLetters() && !word.aside && word.weight() != WordWeight::Filler;
}

bool hasMeaning(const NameWords& words, const QString& meaning)
{
    return std::ranges::find(words, meaning, &NameWord::meaning) != words.end();
}

bool isPartOfName(const NameWords& heading, const NameWords& words)
{
    return std::ranges::all_of(heading, [&](const NameWord& word) {
        return word.isConjunction() || hasMeaning(words, word.meaning);
    });
}

/// How many words from `at` on the heading says too. "Osc 1" is not said by "Oscillators", nor by "Osc 2".
std::size_t wordsSaidBy(const NameWords& heading, const NameWords& words, std::size_t at)
{
    if (words[at].isNumber())
        return 0;
    // "Arp or seq" is said by "Arp and seq" as a whole, or not at all.
    if (at + 2 < words.size() && words[at + 1].isConjunction())
        return hasMeaning(heading, words[at].meaning) && hasMeaning(heading, words[at + 2].meaning) ? 3 : 0;
    const bool indexed = isIndexAt(words, at + 1);
    for (std::size_t i = 0; i < heading.size(); ++i) {
        if (heading[i].meaning != words[at].meaning)
            continue;
        const bool followedAlike = i + 1 < heading.size() && at + 1 < words.size() &&
                                   heading[i + 1].meaning == words[at + 1].meaning;
        // "Arp and seq" does not say which of the two is meant, nor does "Filters 1 and 2".
        const std::size_t end = i + (indexed ? 2 : 1);
        const bool oneOfTwo = (end < heading.size() && heading[end].isConjunction()) ||
                              (i > 0 && heading[i - 1].isConjunction());
        if (oneOfTwo && (indexed || !isPartOfName(heading, words)))
            return 0;
        if (followedAlike && (indexed || !words[at + 1].isLetters()))
            return 2;
        if (!indexed)
            return 1;
    }
    return 0;
}

void dropLeadingWords(Sibling& name, std::size_t count)
{
    NameWords& words = name.words;
    if (count == 0 || count >= words.size() || words[count].kind == NameWord::Kind::Sign)
        return;
    if (std::any_of(words.begin() + qsizetype(count), words.end(), saysSomething))
        words.erase(words.begin(), words.begin() + qsizetype(count));
}

void dropHeading(Sibling& name, const NameWords& heading)
{
    for (std::size_t before = 0; before != name.words.size() && !name.words.empty();) {
        before = name.words.size();
        dropLeadingWords(name, wordsSaidBy(heading, name.words, 0));
    }
    for (std::size_t at = 1; at < name.words.size(); ++at)
        name.words[at].redundant = name.words[at].isLetters() && hasMeaning(heading, name.words[at].meaning);
}

QString unabbreviated(const Sibling& name)
{
    if (name.words.size() == name.allWords.size())
        return name.plain;
    QString text = spelledOut(name.words);
    if (text.size() == 1 || !text[1].isUpper())
        text[0] = text[0].toUpper();
    return text;
}

void dropCommonPrefix(Siblings& names, int width)
{
    const auto fits = [&](const Sibling& name) { return unabbreviated(name).size() <= width; };
    if (names.size() < 2)
        return;
    const auto startsLikeFirst = [&](const Sibling& name) {
        const NameWords& words = name.words;
        return words.size() > 1 && words[0].isLetters() && words[0].meaning == names[0].words[0].meaning &&
               words[1].kind != NameWord::Kind::Sign && !words[1].isConjunction() && !isIndexAt(words, 1) &&
               std::any_of(words.begin() + 1, words.end(), saysSomething);
    };
    while (std::ranges::all_of(names, startsLikeFirst) && !std::ranges::all_of(names, fits)) {
        for (Sibling& name : names)
            dropLeadingWords(name, 1);
    }
}

/// Labels have no room for a word that most of them share: "Half notes", "Quarter notes".
void spareSharedWords(Siblings& labels)
{
    QHash<QString, std::size_t> uses;
    for (const Sibling& label : labels) {
        for (const NameWord& word : label.words)
            ++uses[word.meaning];
    }
    for (Sibling& label : labels) {
        for (NameWord& word : label.words) {
            const std::size_t count = uses.value(word.meaning);
            word.redundant = word.redundant || (count > 1 && 2 * count > labels.size());
        }
    }
}

void fitSibling(Sibling& name, int width)
{
    name.fitted = {unabbreviated(name), 0, 0};
    name.abbreviated = name.fitted.text.size() > width;
    if (name.abbreviated)
        name.fitted =
            name.words.empty() ? FittedName{name.plain.left(width).trimmed()} : fitWords(name.words, width);
}

/// "Mellow dome" is not "Dome" beside "Soft dome": what is left must not describe a sibling just as well.
void keepTellingWords(Siblings& names, int width)
{
    constexpr std::size_t mostCompared = 256;
    if (names.size() > mostCompared)
        return;
    for (Sibling& name : names) {
        const auto omitted = name.fitted.omitted;
        if (omitted.none())
            continue;
        const auto couldMean = [&](const Sibling& other) {
            for (std::size_t at = 0; at < name.words.size(); ++at) {
                if (!omitted[at] && !hasMeaning(other.words, name.words[at].meaning))
                    return false;
            }
            return true;
        };
        bool changed = false;
        for (const Sibling& other : names) {
            if (&other == &name || !couldMean(other))
                continue;
            for (NameWord& word : name.words) {
                if (saysSomething(word) && !hasMeaning(other.allWords, word.meaning))
                    changed = word.telling = true;
            }
        }
        if (changed)
            fitSibling(name, width);
    }
}

/// Names that begin with the same word get the abbreviation that is short enough for most of them.
void abbreviateAlike(Siblings& names, int width)
{
    constexpr int tolerableLoss = 7;
    QHash<QString, std::vector<Sibling*>> families;
    for (Sibling& name : names) {
        if (name.abbreviated && name.fitted.firstWordLength < name.fitted.text.size() &&
            name.fitted.firstWordLength > 1 && name.words[0].panel)
            families[name.words[0].text.toLower()].push_back(&name);
    }
    for (std::vector<Sibling*>& family : families) {
        std::ranges::sort(family, {}, [](const Sibling* name) { return name->fitted.firstWordLength; });
        const qsizetype longest = family[(family.size() - 1) / 4]->fitted.firstWordLength;
        for (Sibling* name : family) {
            if (name->fitted.firstWordLength > longest) {
                NameWords alike = name->words;
                alike[0].longest = longest;
                if (const FittedName fitted = fitWords(alike, width);
                    fitted.loss <= name->fitted.loss + tolerableLoss)
                    name->fitted = fitted;
            }
        }
    }
}

/// Beside "LFO1 Shape", "LFO 1 Sync" is "LFO1 Sync".
void joinNumbersAlike(Siblings& names)
{
    const auto firstWordOf = [](const QString& text) {
        return QStringView(text.begin(),
                           std::ranges::find_if(text, [](QChar each) { return !each.isLetter(); }));
    };
    for (const Sibling& model : names) {
        const QStringView word = firstWordOf(model.fitted.text);
        if (word.isEmpty() || word.size() == model.fitted.text.size() ||
            !model.fitted.text[word.size()].isDigit())
            continue;
        for (Sibling& name : names) {
            QString& text = name.fitted.text;
            if (text.size() > word.size() + 1 && firstWordOf(text) == word && text[word.size()] == ' ' &&
                text[word.size() + 1].isDigit())
                text.remove(word.size(), 1);
        }
    }
}

void emphasiseDifferences(const std::vector<Sibling*>& clash, bool restoreDropped, int width)
{
    QHash<QString, std::size_t> uses;
    for (Sibling* name : clash) {
        if (restoreDropped)
            name->words = name->allWords;
        QSet<QString> own;
        for (const NameWord& word : name->words)
            own.insert(word.text.toLower());
        for (const QString& text : own)
            ++uses[text];
    }
    for (Sibling* name : clash) {
        for (NameWord& word : name->words) {
            if (uses.value(word.text.toLower()) < clash.size())
                word.emphasis = 2 * word.emphasis + 1;
            else if (restoreDropped && &word != &name->words.back())
                word.redundant = word.redundant || name->words.size() > 3;
        }
        fitSibling(*name, width);
    }
}

void tellApart(Siblings& names, int width)
{
    // Thousands of names are a table of numbers, and not worth a long search.
    const int rounds = names.size() > 1024 ? 1 : 4;
    for (int round = 0; round < rounds; ++round) {
        QHash<QString, std::vector<Sibling*>> byText;
        for (Sibling& name : names)
            byText[name.fitted.text.toLower()].push_back(&name);
        if (std::size_t(byText.size()) == names.size())
            return;
        for (const std::vector<Sibling*>& clash : std::as_const(byText)) {
            const auto differs = [&](const Sibling* name) {
                return name->plain.compare(clash[0]->plain, Qt::CaseInsensitive) != 0;
            };
            if (std::ranges::any_of(clash, differs))
                emphasiseDifferences(clash, round == 1, width);
        }
    }
}

QString withCounter(const Sibling& name, int counter, int width)
{
    const QString suffix = ('#' + QString::number(counter)).right(width);
    const int room = width - int(suffix.size());
    QString text = name.fitted.text;
    if (text.size() > room)
        text = room < 2 ? QString() : fitWords(name.words, room).text;
    return text + (!text.isEmpty() && text.size() < room ? " " : "") + suffix;
}

/// The last resort. Names that were left as they are have the first claim.
void countRepeats(Siblings& names, int width)
{
    QSet<QString> taken;
    QSet<QString> untouchedLabels;
    std::vector<Sibling*> repeats;
    for (const bool untouched : {true, false}) {
        for (Sibling& name : names) {
            const QString& text = name.fitted.text;
            if ((text == name.plain) != untouched)
                continue;
            // The chords "m7" and "M7" differ.
            const bool caseTells = untouched && width == labelLength && !untouchedLabels.contains(text);
            if (taken.contains(text.toLower()) && !caseTells)
                repeats.push_back(&name);
            taken.insert(text.toLower());
            if (caseTells)
                untouchedLabels.insert(text);
        }
    }
    QHash<QString, int> counters;
    int highest = 1;
    for (Sibling* name : repeats) {
        int& counter = counters[name->fitted.text.toLower()];
        counter = std::max(2, counter + 1);
        QString text = withCounter(*name, counter, width);
        while (taken.contains(text.toLower()))
            text = withCounter(*name, counter = ++highest, width);
        highest = std::max(highest, counter);
        taken.insert(text.toLower());
        name->fitted.text = text;
    }
}

QStringList shortenSiblings(const QStringList& texts, const QString& heading, int width)
{
    const bool labels = width == labelLength;
    const NameWords headingWords = splitName(labels ? plainName(heading) : inPanelCase(plainName(heading)));
    Siblings names(std::size_t(texts.size()));
    for (qsizetype i = 0; i < texts.size(); ++i) {
        Sibling& name = names[std::size_t(i)];
        name.plain = labels ? plainName(texts[i]) : inPanelCase(plainName(texts[i]));
        if (name.plain.isEmpty())
            name.plain = (labels ? "#" : "Param ") + QString::number(i + 1);
        name.words = name.allWords = splitName(name.plain);
        // "Mute track" of the parameter "Mute" needs its first word.
        const bool restIsShared = labels && name.words.size() == 2 && texts.size() > 1 &&
                                  texts[i == 0 ? 1 : 0].endsWith(name.words[1].text);
        const bool isHeading = std::ranges::all_of(
            name.words, [&](const NameWord& word) { return hasMeaning(headingWords, word.meaning); });
        if (!labels || (name.plain.size() > width && !restIsShared && !isHeading))
            dropHeading(name, headingWords);
    }
    dropCommonPrefix(names, width);
    if (labels)
        spareSharedWords(names);
    for (Sibling& name : names)
        fitSibling(name, width);
    keepTellingWords(names, width);
    abbreviateAlike(names, width);
    tellApart(names, width);
    if (!labels)
        joinNumbersAlike(names);
    countRepeats(names, width);

    QStringList result;
    for (const Sibling& name : names)
        result += name.fitted.text;
    return result;
}

} // namespace

QStringList shortParameterNames(const QStringList& names, const QString& moduleName)
{
    return shortenSiblings(names, moduleName, nameLength);
}

QStringList namesWithin(const QStringList& names, const QString& heading, int width)
{
    return shortenSiblings(names, heading, width);
}

QStringList shortLabels(const QStringList& labels, const QString& parameterName)
{
    const auto fitsAsItIs = [](const QString& label) {
        return !label.isEmpty() && label.size() <= labelLength && plainName(label) == label;
    };
    if (std::ranges::all_of(labels, fitsAsItIs))
        return labels;

    QStringList different;
    QHash<QString, qsizetype> places;
    for (const QString& label : labels) {
        if (!places.contains(label)) {
            places.insert(label, different.size());
            different += label;
        }
    }
    const QStringList shortened = shortenSiblings(different, parameterName, labelLength);
    QStringList result;
    for (const QString& label : labels)
        result += shortened[places.value(label)];
    return result;
}

} // namespace midihorst
