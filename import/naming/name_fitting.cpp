#include "import/naming/name_fitting.h"

#include "model/parameter.h"

#include <algorithm>
#include <limits>

namespace midihorst {
namespace {

// What each way of saving room costs the reader. Only their proportions matter.
constexpr int furtherAbbreviationLoss = 4;
constexpr int initialLoss = 15;
constexpr int joinLoss = 6;
constexpr int squeezeLoss = 14;
constexpr int weakWordLoss = 12;
constexpr int wordLoss = 34;
constexpr int lostLinkLoss = 16;
constexpr int bareIndexLoss = 24;
constexpr int ambiguityLoss = 26;
constexpr int tellingWordLoss = 300;
constexpr int numberLoss = 10000;
constexpr int unreachable = std::numeric_limits<int>::max();

struct WordForm {
    QString text; ///< Empty leaves the word out.
    int loss = 0;
};

QString capitalised(QString text)
{
    if (text.front().isLower() && (text.size() == 1 || !text[1].isUpper()))
        text[0] = text[0].toUpper();
    return text;
}

/// One letter less: a doubled one, else the last vowel after the first syllable, else the last letter.
WordForm squeezed(const WordForm& form)
{
    const QString& text = form.text;
    const auto isVowel = [](QChar letter) { return QStringView(u"aeiou").contains(letter.toLower()); };
    const auto without = [&](qsizetype at, int loss) {
        return WordForm{QString(text).remove(at, 1), form.loss + loss};
    };
    const qsizetype firstVowel = std::ranges::find_if(text, isVowel) - text.begin();
    for (qsizetype at = text.size() - 1; at > firstVowel; --at) {
        if (text[at] == text[at - 1] || isVowel(text[at]))
            return without(at, 1);
    }
    if (text.size() <= 5 && firstVowel > 0 && firstVowel < text.size())
        return without(firstVowel, 3);
    return without(text.size() - 1, text.size() > 5 ? 1 : 4);
}

/// "Freq" reads as well as "Frequency", but "Rt" is a poor "Rate".
int abbreviationLoss(const QString& word)
{
    if (word.size() <= 4)
        return 9;
    return word.size() == 5 ? 5 : word.size() < 8 ? 3 : 2;
}

/// Without its unit, and of a range that is still too long only the start.
QString bareNumber(QString text, int width)
{
    while (!text.back().isDigit())
        text.chop(1);
    const qsizetype dash = text.indexOf('-', 1);
    return text.size() > width && dash > 0 ? text.left(dash + 1) : text;
}

bool isSide(const NameWord& word)
{
    return word.meaning == u"lft" || word.meaning == u"rgt";
}

/// Left and right need only their initials where they are linked: "L+R", "R>L".
bool isLinkedSide(const NameWords& words, std::size_t at)
{
    return isSide(words[at]) && ((at + 2 < words.size() && words[at + 1].isLink() && isSide(words[at + 2])) ||
                                 (at >= 2 && words[at - 1].isLink() && isSide(words[at - 2])));
}

int omissionLoss(const NameWords& words, std::size_t index)
{
    const NameWord& word = words[index];
    const bool last = index + 1 == words.size();
    if (word.isNumber())
        return numberLoss;
    if (word.emphasis > 0)
        return tellingWordLoss * word.emphasis;
    if (word.isConjunction())
        return word.isLetters() ? 2 : word.text == u"+" ? weakWordLoss : joinLoss;
    if (word.kind == NameWord::Kind::Sign)
        return word.aside ? 0 : 3 * wordLoss;
    if (word.meaning == u"on" && !last)
        return weakWordLoss;
    if (word.weight() == WordWeight::Vital ||
        ((word.text.size() == 1 || isIndexAt(words, index)) && !word.aside))
        return 3 * wordLoss;
    if (isIndexAt(words, index + 1) && word.weight() != WordWeight::Filler)
        return word.redundant || word.weight() == WordWeight::Weak ? weakWordLoss + joinLoss
                                                                   : wordLoss + joinLoss;
    if (word.aside || word.redundant)
        return word.aside ? 1 : 4;
    if (word.weight() == WordWeight::Filler && !last)
        return word.meaning == u"to" ? joinLoss : 1;
    // In "Osc 2 level (coarse)", only the weak word says what is set.
    if (!last && words[index + 1].aside && index > 0 && isIndexAt(words, index - 1))
        return wordLoss + joinLoss;
    if (word.weight() == WordWeight::Weak)
        return word.meaning == u"sel" ? joinLoss : weakWordLoss;
    return last ? wordLoss + joinLoss : wordLoss;
}

std::vector<WordForm> formsOf(const NameWords& words, std::size_t index, int width)
{
    const NameWord& word = words[index];
    std::vector<WordForm> forms;
    forms.reserve(8);
    const auto offer = [&](const QString& text, int loss) {
        if (text.size() <= std::min<qsizetype>(width, word.longest))
            forms.push_back({text, loss * (1 + word.emphasis)});
    };
    forms.push_back({{}, omissionLoss(words, index) + (word.telling ? ambiguityLoss : 0)});
    if (!word.isLetters()) {
        offer(word.text, word.aside && !word.isNumber() ? 1 : 0);
        // Beside a filter's name in a label, a bare 24 is still read as its slope.
        if (word.isNumber())
            offer(bareNumber(word.text, width),
                  width <= labelLength && index > 0 && word.meaning.endsWith(u"db") ? joinLoss
                                                                                    : numberLoss / 20);
        return forms;
    }
    // Half an aside misleads, so it stays only where it tells names apart.
    const bool numbered = isIndexAt(words, index + 1);
    if (word.aside && word.emphasis == 0 && !numbered && !std::ranges::all_of(words, &NameWord::aside))
        return forms;
    if (word.meaning == u"to" && index > 0 && index + 1 < words.size())
        offer(">", 0);
    if (word.meaning == u"and")
        offer("&", 0);
    if (word.meaning == u"or")
        offer("/", 0);
    if (isLinkedSide(words, index))
        offer(word.text.left(1).toUpper(), 1);

    WordForm shortest{index > 0 && words[index - 1].isNumber() && word.before.isEmpty()
                          ? word.text
                          : capitalised(word.text),
                      0};
    offer(shortest.text, word.weight() == WordWeight::Filler ? 2 : 0);
    const bool abbreviated = word.panel && !word.panel->forms.isEmpty();
    if (abbreviated) {
        int loss = abbreviationLoss(word.text) - (word.weight() == WordWeight::Weak ? 1 : 0);
        for (const QString& form : word.panel->forms) {
            if (form.size() == 1) {
                // An initial is only readable before its number, or after it at the end: "O1", "1/8T".
                const bool endsAfterNumber =
                    index > 0 && index + 1 == words.size() && words[index - 1].isNumber();
                if ((numbered && words[index + 1].isNumber()) || endsAfterNumber)
                    offer(form, initialLoss);
            } else if (form.size() < shortest.text.size()) {
                shortest = {form, loss};
                offer(form, loss);
                loss += furtherAbbreviationLoss;
            }
        }
    }
    const bool acronym = shortest.text.size() <= 4 && shortest.text.back().isUpper();
    shortest.text.truncate(2 * qsizetype(width));
    shortest.loss += squeezeLoss;
    while (!acronym && shortest.text.size() > 3) {
        shortest = squeezed(shortest);
        offer(shortest.text, shortest.loss);
    }
    if (word.emphasis > 0 && !word.text.contains('#')) {
        offer(shortest.text.left(2), wordLoss);
        offer(shortest.text.left(1), wordLoss + initialLoss);
    }
    return forms;
}

/// The best way found to fill a number of characters with the words so far.
struct FitStep {
    int loss = unreachable;
    const QString* last = nullptr; ///< The latest word that was not left out.
    const QString* text = nullptr;
    int previousLength = 0;
    bool spaced = false;
};

struct GapLoss {
    int spaced = 0;
    int joined = 0;
};

GapLoss gapLoss(const QString& left, const QString& right, const NameWord& word, bool isLast)
{
    const QChar end = left.back();
    const QChar start = right.front();
    const auto isSign = [](const QString& text) {
        return text.size() == 1 && !text.front().isLetterOrNumber();
    };
    if (end.isDigit() && word.isNumber())
        return {0, start.isDigit() || start == '.' ? unreachable : joinLoss};
    if (isSign(left) || isSign(right))
        return right == u"-" && !isLast ? GapLoss{0, joinLoss} : GapLoss{joinLoss, 0};
    if (word.isNumber()) {
        const bool belongsToLeft = word.before.isEmpty() || (!isLast && start.isDigit() && left.size() <= 4);
        return belongsToLeft ? GapLoss{1, 0} : GapLoss{0, left.size() > 5 ? 4 : 2};
    }
    if (right.size() == 1 && end.isLower())
        return {0, 2};
    if (word.before.isEmpty() || (isLast && right.size() == 1 && left.front().isDigit() && end.isDigit()))
        return {1, 0};
    // "LFOAmt" is harder to take apart than "EnvAmt", and "LFOPW" harder still.
    if (end.isUpper())
        return {0, right.back().isUpper() || left.size() == 1 ? 2 * joinLoss : joinLoss + 2};
    return {0, joinLoss};
}

/// "/", "&" and ">" need both their neighbours.
bool leavesDangling(const NameWord& left, const QString& leftText, const NameWord& right,
                    const QString& rightText)
{
    if (leftText.isEmpty() == rightText.isEmpty())
        return false;
    if (rightText.isEmpty())
        return left.isConjunction() || (left.kind == NameWord::Kind::Sign && right.before.isEmpty()) ||
               left.weight() == WordWeight::Filler;
    return right.isConjunction() || (right.isLetters() && rightText == u">");
}

/// What is lost between a word and the one before it, beyond what each loses alone.
int pairLoss(const NameWords& words, std::size_t at, const FitStep& before, const WordForm& form)
{
    if (at == 0)
        return 0;
    const bool previousKept = !before.text->isEmpty();
    // "Left to right" is neither "Left" nor "Left right".
    if (form.text.isEmpty())
        return previousKept && words[at].isLink() && at + 1 < words.size() && !words[at].aside ? lostLinkLoss
                                                                                               : 0;
    // "1 Delay" does not say what there is one of.
    const bool leads = !before.last && at + 1 < words.size() && !words[at + 1].aside;
    return leads && isIndexAt(words, at) && words[at - 1].isLetters() ? bareIndexLoss : 0;
}

} // namespace

FittedName fitWords(const NameWords& words, int width)
{
    const std::size_t columns = std::size_t(width) + 1;
    std::vector<std::vector<WordForm>> forms(words.size());
    std::vector<FitStep> steps((words.size() + 1) * columns);
    const auto step = [&](std::size_t count, int length) -> FitStep& {
        return steps[count * columns + std::size_t(length)];
    };
    step(0, 0).loss = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        forms[i] = formsOf(words, i, width);
        for (int length = 0; length <= width; ++length) {
            const FitStep& from = step(i, length);
            if (from.loss == unreachable)
                continue;
            for (const WordForm& form : forms[i]) {
                const int lossSoFar = from.loss + form.loss + pairLoss(words, i, from, form);
                const auto advance = [&](bool spaced, int gap) {
                    const int next = length + int(form.text.size()) + int(spaced);
                    if (gap == unreachable || next > width)
                        return;
                    if (const int loss = lossSoFar + gap; loss < step(i + 1, next).loss)
                        step(i + 1, next) = {loss, form.text.isEmpty() ? from.last : &form.text, &form.text,
                                             length, spaced};
                };
                if (i > 0 && leavesDangling(words[i - 1], *from.text, words[i], form.text))
                    continue;
                if (form.text.isEmpty() || !from.last) {
                    advance(false, 0);
                    continue;
                }
                const GapLoss gap = gapLoss(*from.last, form.text, words[i], i + 1 == words.size());
                advance(true, gap.spaced);
                advance(false, gap.joined);
            }
        }
    }

    int length = width;
    for (int shorter = width - 1; shorter > 0; --shorter) {
        if (step(words.size(), shorter).loss < step(words.size(), length).loss)
            length = shorter;
    }
    FittedName fitted{{}, step(words.size(), length).loss, 0};
    if (fitted.loss == unreachable)
        return {spelledOut(words).left(width).trimmed(), numberLoss, 0};
    for (std::size_t count = words.size(); count > 0; --count) {
        const FitStep& taken = step(count, length);
        fitted.text.prepend(*taken.text);
        if (taken.spaced)
            fitted.text.prepend(' ');
        fitted.omitted[count - 1] = taken.text->isEmpty();
        fitted.firstWordLength = taken.text->size();
        length = taken.previousLength;
    }
    return fitted;
}

} // namespace midihorst
