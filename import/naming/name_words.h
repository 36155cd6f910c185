#pragma once

#include "import/naming/panel_words.h"

#include <cstdint>
#include <vector>

namespace midihorst {

/// A word, phrase, number or sign of a name.
struct NameWord {
    enum class Kind : std::uint8_t { Letters, Number, Sign };

    QString text;
    QString meaning;
    QString before; ///< The spaces and punctuation in front of it.
    const PanelWord* panel = nullptr;
    Kind kind = Kind::Letters;
    bool aside = false;      ///< It stood in brackets.
    bool redundant = false;  ///< The module or all its siblings say it too.
    bool telling = false;    ///< Without it, the name could as well be a sibling's.
    int emphasis = 0;        ///< Above 0 when it alone tells the name from another.
    qsizetype longest = 999; ///< Holds it to the abbreviation that its siblings use.

    [[nodiscard]] bool isNumber() const { return kind == Kind::Number; }
    [[nodiscard]] bool isLetters() const { return kind == Kind::Letters; }
    [[nodiscard]] bool isConjunction() const
    {
        return text == u"/" || text == u"&" || meaning == u"and" || meaning == u"or" ||
               (text == u"+" && !before.isEmpty());
    }
    /// Whether it links two other words: "Left + right", "LFO to pitch".
    [[nodiscard]] bool isLink() const
    {
        return isConjunction() || meaning == u"to" || text == u">" || text == u"<" || text == u"+";
    }
    [[nodiscard]] WordWeight weight() const { return panel ? panel->weight : WordWeight::Normal; }
};

using NameWords = std::vector<NameWord>;

/// What a name says after these is ignored.
inline constexpr std::size_t maxNameWords = 16;

/// ASCII with single spaces. Symbols are spelled out, other scripts left out, and absurd lengths cut.
QString plainName(const QString& text);

/// Words begin with a capital and acronyms are all capitals, however the file shouts or whispers.
QString inPanelCase(QString plain);

NameWords splitName(const QString& plain);

/// Whether that word is a number or letter that picks one of several: "Osc 2", "LFO B", "Chorus II".
bool isIndexAt(const NameWords& words, std::size_t at);

/// The words with the punctuation that stood between them.
QString spelledOut(const NameWords& words);

} // namespace midihorst
