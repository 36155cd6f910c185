#include "import/naming/name_words.h"

#include "model/display_text.h"

#include <algorithm>

namespace midihorst {
namespace {

constexpr qsizetype maxNameCharacters = 160;

QString spelledSymbol(QChar symbol)
{
    static constexpr std::pair<QStringView, QStringView> spellings[] = {
        {u"°", u"deg"},  {u"±", u"+-"},   {u"♯", u"#"},  {u"♭", u"b"},    {u"→⇒➔", u">"},   {u"←", u"<"},
        {u"↔", u"<>"},   {u"↑", u"Up"},   {u"↓", u"Dn"}, {u"‘’′´", u"'"}, {u"“”„″", u"\""}, {u"‐‑‒–—−", u"-"},
        {u"ß", u"ss"},   {u"×", u"x"},    {u"÷⁄", u"/"}, {u"µμ", u"u"},   {u"∞", u"Inf"},   {u"½", u" 1/2"},
        {u"¼", u" 1/4"}, {u"¾", u" 3/4"}, {u"æ", u"ae"}, {u"Æ", u"Ae"},   {u"œ", u"oe"},    {u"≤", u"<="},
        {u"≥", u">="},   {u"™®©", u""},
    };
    for (const auto& [symbols, spelling] : spellings) {
        if (symbols.contains(symbol))
            return spelling.toString();
    }
    if (symbol.isSurrogate() || symbol.isSpace())
        return " ";
    return foldToAscii(QString(symbol).normalized(QString::NormalizationForm_KC)).replace('?', ' ');
}

QChar characterAt(const QString& text, qsizetype at)
{
    return at >= 0 && at < text.size() ? text[at] : QChar(' ');
}

bool startsNumber(const QString& text, qsizetype at)
{
    if (text[at].isDigit())
        return true;
    if (!QStringView(u"+-.").contains(text[at]) || !characterAt(text, at + 1).isDigit())
        return false;
    // The hyphen of "LFO-1" is no sign.
    return text[at] == '+' || !characterAt(text, at - 1).isLetterOrNumber();
}

/// At either end of the name, or as in "Joystick -Y". Any other is a hyphen or a dash.
bool isMinus(const QString& text, qsizetype at)
{
    return at == 0 || at + 1 == text.size() || (text[at - 1] == ' ' && text[at + 1].isLetter());
}

qsizetype endOfLetters(const QString& text, qsizetype start)
{
    qsizetype end = start;
    for (; characterAt(text, end).isLetter(); ++end) {
        const bool startsWord =
            end - start >= 2 && text[end].isUpper() &&
            (text[end - 1].isLower() || (end - start >= 3 && characterAt(text, end + 1).isLower()));
        if (startsWord)
            break;
    }
    if (QStringView(text).mid(end).startsWith(u"'s"))
        return end + 2;
    return characterAt(text, end) == '#' && end == start + 1 ? end + 1 : end;
}

qsizetype endOfNumber(const QString& text, qsizetype start)
{
    qsizetype end = start + 1;
    while (characterAt(text, end).isDigit() ||
           (QStringView(u"./:,-+x").contains(characterAt(text, end)) && characterAt(text, end + 1).isDigit()))
        ++end;
    if (QStringView(u"'\"%.").contains(characterAt(text, end)))
        return end + 1;
    const qsizetype unitEnd = endOfLetters(text, end);
    return unitEnd - end <= 2 && !characterAt(text, start - 1).isLetter() ? unitEnd : end;
}

void joinPhrases(NameWords& words)
{
    for (std::size_t first = 0; first + 1 < words.size(); ++first) {
        if (!startsPanelPhrase(words[first].text.toLower()))
            continue;
        for (std::size_t count = std::min<std::size_t>(3, words.size() - first); count > 1; --count) {
            QString phrase = words[first].text;
            QString text = phrase;
            for (std::size_t i = first + 1; i < first + count; ++i) {
                phrase += (words[i].before.size() > 1 ? "|" : " ") + words[i].text;
                text += words[i].before + words[i].text;
            }
            if (const PanelWord* panel = findPanelWord(phrase.toLower())) {
                words[first].text = text;
                words[first].panel = panel;
                words[first].meaning = panel->meaning;
                words.erase(words.begin() + qsizetype(first + 1), words.begin() + qsizetype(first + count));
                break;
            }
        }
    }
}

/// "1 to 20" is one number, "1-20".
void joinRanges(NameWords& words)
{
    for (std::size_t i = 0; i + 2 < words.size(); ++i) {
        if (words[i].text.back().isDigit() && words[i + 1].meaning == u"to" &&
            words[i + 2].text.front().isDigit()) {
            words[i].meaning = words[i].text += '-' + words[i + 2].text;
            words.erase(words.begin() + qsizetype(i + 1), words.begin() + qsizetype(i + 3));
        }
    }
}

QString panelSpelling(QString lowerCase, const PanelWord* panel)
{
    if (panel && panel->acronym)
        return lowerCase.endsWith('s') ? lowerCase.chopped(1).toUpper() + 's' : lowerCase.toUpper();
    if (panel && lowerCase.size() > 3) {
        for (const QString& form : panel->forms) {
            if (form.compare(lowerCase, Qt::CaseInsensitive) == 0)
                return form;
        }
    }
    lowerCase[0] = lowerCase[0].toUpper();
    return lowerCase;
}

/// Abbreviations that also end whole words: "Recall", "Stepped", "Complex".
bool isEnding(const QString& lowerCase)
{
    static const QStringList endings =
        QString("all ped ser ter ens ana ret rat lin man min sin ted tor red par car ver").split(' ');
    return endings.contains(lowerCase);
}

bool isRomanNumeral(const QString& text)
{
    static const QStringList numerals{"II", "III", "IV", "VI", "VII", "VIII"};
    return numerals.contains(text);
}

/// "sustainpedal" as "SustainPedal". Empty unless it consists of at most that many known words.
QString takenApart(const QString& lowerCase, int parts)
{
    constexpr qsizetype shortestPart = 3;
    const auto spelled = [](const QString& part) {
        const PanelWord* panel = findPanelWord(part);
        return panel && panel->weight != WordWeight::Filler ? panelSpelling(part, panel) : QString();
    };
    for (qsizetype at = lowerCase.size() - shortestPart; at >= shortestPart; --at) {
        const QString first = spelled(lowerCase.left(at));
        const QString rest = lowerCase.mid(at);
        if (first.isEmpty() || isEnding(rest))
            continue;
        if (const QString last = spelled(rest); !last.isEmpty())
            return first + last;
        if (const QString others = parts > 2 ? takenApart(rest, parts - 1) : QString(); !others.isEmpty())
            return first + others;
    }
    return {};
}

/// Whether letters in capitals are a word, and not an acronym such as "CH" or "SRR".
bool isShoutedWord(const QString& lowerCase, const PanelWord* panel)
{
    static const QStringList pairs{"on", "in", "up", "to", "of", "no", "hi", "lo", "sw"};
    if (lowerCase.size() == 2)
        return pairs.contains(lowerCase);
    if (panel)
        return !panel->acronym && !panel->forms.contains(lowerCase.toUpper());
    return lowerCase.size() > 3 && std::any_of(lowerCase.begin() + 1, lowerCase.end(), [](QChar letter) {
               return QStringView(u"aeiou").contains(letter);
           });
}

QString wordInPanelCase(const QString& word, bool isFirst)
{
    const QString lowerCase = word.toLower();
    const PanelWord* panel = findPanelWord(lowerCase);
    const bool mixed = QStringView(word).sliced(1) != QStringView(lowerCase).sliced(1);
    if (word.size() == 1 || isRomanNumeral(word) ||
        (mixed && !(word.isUpper() && isShoutedWord(lowerCase, panel))))
        return word;
    if (panel)
        return panel->weight == WordWeight::Filler && !isFirst ? lowerCase : panelSpelling(lowerCase, panel);
    const QString parts = takenApart(lowerCase, 3);
    return parts.isEmpty() ? panelSpelling(lowerCase, nullptr) : parts;
}

} // namespace

QString plainName(const QString& text)
{
    QString plain = text.left(maxNameCharacters);
    if (!fitsDisplay(plain, maxNameCharacters)) {
        QString folded;
        for (const QChar character : std::as_const(plain))
            folded += character >= ' ' && character <= '~' ? QString(character) : spelledSymbol(character);
        plain = folded;
    }
    return plain.simplified();
}

QString inPanelCase(QString plain)
{
    for (qsizetype at = 0; at < plain.size();) {
        if (!plain[at].isLetter()) {
            // A unit stays as it is: "10ms".
            at = plain[at].isDigit() ? endOfNumber(plain, at) : at + 1;
            continue;
        }
        const qsizetype length = endOfLetters(plain, at) - at;
        const QString word = plain.mid(at, length);
        if (const QString cased = wordInPanelCase(word, at == 0); cased != word)
            plain.replace(at, length, cased);
        at += length;
    }
    return plain;
}

NameWords splitName(const QString& plain)
{
    NameWords words;
    words.reserve(4);
    int depth = 0;
    qsizetype previousEnd = 0;
    for (qsizetype at = 0; at < plain.size() && words.size() < maxNameWords;) {
        const QChar first = plain[at];
        NameWord word;
        qsizetype end = at + 1;
        if (startsNumber(plain, at)) {
            word.kind = NameWord::Kind::Number;
            end = endOfNumber(plain, at);
        } else if (first.isLetter()) {
            end = endOfLetters(plain, at);
        } else if (QStringView(u"+/&<>=%#*^~").contains(first) || (first == '-' && isMinus(plain, at))) {
            word.kind = NameWord::Kind::Sign;
            while (end < plain.size() && plain[end] == first)
                ++end;
        } else {
            if (first == '(' || first == '[')
                ++depth;
            else if (first == ')' || first == ']')
                depth = std::max(0, depth - 1);
            ++at;
            continue;
        }
        word.text = plain.mid(at, end - at);
        word.before = plain.mid(previousEnd, at - previousEnd);
        word.aside = depth > 0;
        word.meaning = word.text.toLower();
        word.panel = word.isLetters() ? findPanelWord(word.meaning) : nullptr;
        if (!word.panel && word.isLetters())
            word.panel = findMistypedPanelWord(word.meaning);
        if (word.panel)
            word.meaning = word.panel->meaning;
        words.push_back(std::move(word));
        previousEnd = at = end;
    }
    joinPhrases(words);
    joinRanges(words);
    return words;
}

bool isIndexAt(const NameWords& words, std::size_t at)
{
    if (at >= words.size())
        return false;
    const QString& text = words[at].text;
    // The letter of "L1" picks nothing.
    const bool hasOwnNumber =
        at + 1 < words.size() && words[at + 1].isNumber() && words[at + 1].before.isEmpty();
    return words[at].isLetters() ? (text.size() == 1 || isRomanNumeral(text)) && !hasOwnNumber
                                 : text.front().isDigit() && text.back().isDigit();
}

QString spelledOut(const NameWords& words)
{
    QString text;
    bool inAside = false;
    for (const NameWord& word : words) {
        if (inAside && !word.aside)
            text += ')';
        if (!text.isEmpty())
            text += word.aside == inAside ? word.before : QString(" ");
        if (word.aside && !inAside)
            text += '(';
        text += word.text;
        inAside = word.aside;
    }
    return inAside ? text + ')' : text;
}

} // namespace midihorst
