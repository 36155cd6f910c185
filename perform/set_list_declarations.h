#pragma once

#include "perform/set_list.h"

#include <QStringList>

#include <variant>

namespace midihorst {

/// A word of the user's for a message, cut short if it would drown the rest.
QString excerptOf(const QString& text);

/// The banks, voices and default channel that a set list has declared so far. It reads the words that
/// declare and use them; its failures have a cause, but no place.
class SetListDeclarations {
public:
    struct Change {
        /// 1-16
        int channel = 1;
        Voice voice;
    };

    // These take the words after the tag.
    Result<void> declareBank(const QStringList& words);
    Result<void> declareVoice(const QStringList& words);
    Result<void> declareDefaultChannel(const QStringList& words);

    [[nodiscard]] bool knows(const QString& name) const { return m_names.contains(name); }
    /// One of the comma-separated parts of a step, which has at least one word.
    [[nodiscard]] Result<Change> change(const QStringList& words) const;

private:
    struct Bank {
        int msb = 0;
        std::optional<int> lsb;
    };
    struct Patch {
        Voice voice;
        std::optional<int> channel;
    };
    using Meaning = std::variant<Bank, Patch>;

    Result<void> declare(const QString& name, Meaning meaning);
    [[nodiscard]] Result<Bank> bankOf(const QString& word) const;
    /// "BANK PROGRAM [cN]" or "VOICE [cN]"
    [[nodiscard]] Result<Patch> patchOf(const QStringList& words) const;
    [[nodiscard]] Result<Patch> numberedPatch(const QString& bank, const QString& program) const;

    template <typename Kind>
    [[nodiscard]] const Kind* find(const QString& name) const
    {
        const auto found = m_names.find(name);
        return found == m_names.end() ? nullptr : std::get_if<Kind>(&found->second);
    }

    std::map<QString, Meaning> m_names;
    int m_defaultChannel = 1;
};

} // namespace midihorst
