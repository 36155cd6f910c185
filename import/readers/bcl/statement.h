#pragma once

// The words of BCL, the language of Behringer's BCR2000 and BCF2000. What they mean is up to the caller.

#include "base/bytes.h"

#include <QStringList>

namespace midihorst::bcl {

struct Argument {
    /// As written; for a name, what stands between the apostrophes.
    QString text;
    /// Of decimal digits, with a minus or not, or of $hex. A huge one is held at 999,999,999.
    std::optional<int> number;
    bool quoted = false;

    /// Whether it is this bare word. BCL minds the case.
    [[nodiscard]] bool is(const char* word) const { return !quoted && text == QLatin1String(word); }
};

struct Statement {
    enum class Kind {
        /// Blank, or only a comment.
        Empty,
        /// Begins with a dollar: $encoder 1
        Selector,
        /// Begins with a dot: .minmax 0 127
        Setting,
        /// Begins with neither, which the unit refuses.
        Stray
    };

    Kind kind = Kind::Empty;
    /// The first word, with its dollar or dot.
    QString keyword;
    std::vector<Argument> arguments;
    /// What follows the semicolon, trimmed.
    QString comment;
    int line = 0;

    [[nodiscard]] bool is(const char* word) const { return keyword == QLatin1String(word); }
};

/// Takes any line. A name that is not closed runs to the line's end.
Statement statementOf(QStringView text, int line = 0);

/// One line as it travels: F0 00 20 32 device model 20 index index text F7.
struct LineFrame {
    Byte device = 0x7F;
    Byte model = 0x7F;
    int index = 0;
    QString text;
};

/// Empty for any other message.
std::optional<LineFrame> lineFrameOf(ByteView message);
Bytes toBytes(const LineFrame& frame);

} // namespace midihorst::bcl
