#pragma once

#include <QStringList>

#include <cstdint>

namespace midihorst {

/// How much a name loses with a word.
enum class WordWeight : std::uint8_t { Filler, Weak, Normal, Vital };

/// A word or phrase as synth panels print it.
struct PanelWord {
    QString meaning;   ///< Equal for "Filter", "Flt" and "VCF".
    QStringList forms; ///< The abbreviations, longest first.
    WordWeight weight = WordWeight::Normal;
    bool acronym = false; ///< Always in capitals.
};

/// Finds a lower-case word or phrase, its plural or one of its abbreviations. Null if unknown.
const PanelWord* findPanelWord(const QString& text);

/// Finds a long lower-case word that has a letter too many or too few. Null if there is none.
const PanelWord* findMistypedPanelWord(const QString& text);

bool startsPanelPhrase(const QString& lowerCaseWord);

/// What musicians call a maker whose name is long. Empty if unknown.
QString makerNickname(const QString& maker);

/// "Instruments", "Audio" and the like, in lower case.
bool isCompanyWord(const QString& lowerCaseWord);

} // namespace midihorst
