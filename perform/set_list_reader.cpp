#include "base/encoding.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/text.h"
#include "perform/set_list.h"
#include "perform/set_list_declarations.h"

#include <QRegularExpression>

#include <set>

namespace midihorst {
namespace {

constexpr qint64 maxSetListSize = 8 * mebibyte;

/// No statement has this many words, so the rest of a longer line need not be split.
constexpr int mostStatementWords = 8;

QStringList statementWords(QStringView text)
{
    QStringList words;
    for (const QStringView word : text.tokenize(u' ', Qt::SkipEmptyParts)) {
        words << word.toString();
        if (words.size() == mostStatementWords)
            break;
    }
    return words;
}

/// Within a word, two slashes are part of a name.
QString withoutSlashComment(const QString& line)
{
    static const QRegularExpression start("(?<![^ ,])//");
    return line.contains(u"//") ? line.left(line.indexOf(start)).trimmed() : line;
}

/// What looks alike must be alike: joined files keep their byte-order marks, pasted text has zero-width
/// spaces, and an accent has two spellings.
QString inOneSpelling(QString text)
{
    // Normalising takes quadratic time in a run of accents, and no script stacks more than 30.
    static const QRegularExpression surplusAccents(R"(\p{M}{30}\K\p{M}+)");
    text.remove(QChar::ByteOrderMark).remove(u'\u200B').remove(surplusAccents);
    return text.normalized(QString::NormalizationForm_C);
}

/// A synth keeps the last LSB that it got, so a voice without one would depend on the way there.
void completeBankLsbs(std::vector<Step>& steps)
{
    std::set<int> channels;
    for (const Step& step : steps) {
        for (const auto& [channel, voice] : step.changes) {
            if (voice.bankLsb)
                channels.insert(channel);
        }
    }
    for (Step& step : steps) {
        for (auto& [channel, voice] : step.changes) {
            if (channels.contains(channel))
                voice.bankLsb = voice.bankLsb.value_or(0);
        }
    }
}

class SetListReader {
public:
    explicit SetListReader(QString file) : m_file(std::move(file)) {}

    Result<SetList> read(const QString& text)
    {
        for (const QStringView line : QStringView(text).tokenize(u'\n')) {
            ++m_line;
            readLine(line.toString().simplified());
            if (countOf(m_list.steps) > maxSetListSteps) {
                return fail(Text::tr("The set list has more than %1 steps. Split it.").arg(maxSetListSteps),
                            m_file, m_line);
            }
            if (hasTooManyNotices()) {
                return fail(Text::tr("The file has more than %1 errors and warnings. Is it a set list?")
                                .arg(maxSetListNotices),
                            m_file, m_line);
            }
        }
        if (!m_bookmark.isEmpty()) {
            m_list.warnings.push_back(
                {Text::tr("No step follows this bookmark. Put it above the step that it marks."), m_file,
                 m_bookmarkLines.at(m_bookmark.toCaseFolded())});
        }
        completeBankLsbs(m_list.steps);
        m_list.updateCheckpoints();
        return std::move(m_list);
    }

private:
    [[nodiscard]] bool hasTooManyNotices() const
    {
        return countOf(m_list.errors) + countOf(m_list.warnings) > maxSetListNotices;
    }

    void skip(const QString& cause) { m_list.errors.push_back({cause, m_file, m_line}); }
    void warn(const QString& cause) { m_list.warnings.push_back({cause, m_file, m_line}); }

    /// By the grammar, a name may also begin with # or @.
    [[nodiscard]] bool beginsWithName(const QString& line) const
    {
        return m_declarations.knows(line.section(' ', 0, 0).section(',', 0, 0));
    }

    void readLine(const QString& line)
    {
        if (line.startsWith('#'))
            readTag(line);
        else if (line.startsWith('@') && !beginsWithName(line))
            readBookmark(line);
        else
            readStep(line);
    }

    void readTag(const QString& line)
    {
        static const QRegularExpression tagEnd("[ \"“„]|$");
        const QString written = line.left(line.indexOf(tagEnd));
        const QString tag = written.toLower();
        const QString value = line.mid(written.size()).trimmed();
        if (tag == "#title")
            readText(tag, value, m_list.title);
        else if (tag == "#author")
            readText(tag, value, m_list.author);
        else if (tag == "#date")
            readText(tag, value, m_list.date);
        else if (tag == "#version")
            readVersion(value);
        else if (tag == "#bank")
            readName(value, &SetListDeclarations::declareBank);
        else if (tag == "#voice")
            readName(value, &SetListDeclarations::declareVoice);
        else if (tag == "#defaultchannel")
            readDefaultChannel(value);
        else if (beginsWithName(line))
            readStep(line);
        else
            skip(Text::tr("\"%1\" is not a tag. Use #title, #author, #date, #version, #bank, #voice or "
                          "#defaultchannel, or // for a comment.")
                     .arg(excerptOf(written)));
    }

    /// Word processors curl the quotes as they are typed.
    static std::optional<QString> quoted(const QString& value)
    {
        static const QRegularExpression quotes("^[\"“”„](.*?)[\"“”] ?(?://.*)?$");
        const auto match = quotes.match(value);
        return match.hasMatch() ? std::optional(match.captured(1).trimmed()) : std::nullopt;
    }

    void readText(const QString& tag, const QString& value, QString& field)
    {
        if (const auto text = quoted(value))
            field = *text;
        else
            skip(Text::tr("Put the text after %1 in double quotes.").arg(tag));
    }

    /// Shogun's report writes it both with and without quotes.
    void readVersion(const QString& value)
    {
        static const QRegularExpression number(R"(^[0-9]+(\.[0-9])?$)");
        const QString version = quoted(value).value_or(withoutSlashComment(value));
        if (!number.match(version).hasMatch()) {
            skip(Text::tr("#version names the version of the syntax. Write: #version \"1.0\""));
            return;
        }
        m_list.version = version;
        if (version.toDouble() > 1)
            warn(Text::tr("Version %1 of the syntax is unknown. The file is read as 1.0.")
                     .arg(excerptOf(version)));
    }

    void readName(const QString& value, Result<void> (SetListDeclarations::*declare)(const QStringList&))
    {
        const QStringList words = statementWords(withoutSlashComment(value));
        const QString name = words.value(0);
        const bool known = m_declarations.knows(name);
        if (const auto declared = (m_declarations.*declare)(words); !declared)
            skip(declared.error().cause);
        else if (known)
            warn(Text::tr("\"%1\" is declared again. The new meaning holds from here on.")
                     .arg(excerptOf(name)));
        else if (name.contains(','))
            warn(Text::tr("No step can use \"%1\". Take the comma out of the name.").arg(excerptOf(name)));
    }

    void readDefaultChannel(const QString& value)
    {
        if (const auto declared =
                m_declarations.declareDefaultChannel(statementWords(withoutSlashComment(value)));
            !declared)
            skip(declared.error().cause);
    }

    void readBookmark(const QString& line)
    {
        static const QRegularExpression form(R"(^@ ?\((.*?)\) ?(?://.*)?$)");
        const QString name = form.match(line).captured(1).trimmed();
        const auto earlier = m_bookmarkLines.find(name.toCaseFolded());
        if (name.isEmpty()) {
            skip(Text::tr("Write a bookmark as @(name), on a line of its own above its step."));
        } else if (earlier != m_bookmarkLines.end()) {
            skip(Text::tr("Line %1 already has this bookmark. Choose another name.").arg(earlier->second));
        } else if (!m_bookmark.isEmpty()) {
            skip(Text::tr("The next step already has the bookmark \"%1\". Keep one of the two.")
                     .arg(excerptOf(m_bookmark)));
        } else {
            m_bookmark = name;
            m_bookmarkLines.emplace(name.toCaseFolded(), m_line);
        }
    }

    /// As in Shogun, a bad part leaves the others in force, and a line without a good one is no step.
    void readStep(const QString& line)
    {
        const QString parts = withoutSlashComment(line);
        const int errorsBefore = countOf(m_list.errors);
        Voices changes;
        for (const QStringView part : QStringView(parts).tokenize(u',')) {
            const QStringList words = statementWords(part);
            if (words.isEmpty() || hasTooManyNotices())
                continue;
            const auto change = m_declarations.change(words);
            if (!change) {
                skip(change.error().cause);
            } else if (!changes.insert_or_assign(change->channel, change->voice).second) {
                warn(Text::tr("The step has two voices for c%1, and only the later one is sent. Give each "
                              "its own channel.")
                         .arg(change->channel - 1));
            }
        }
        if (!changes.empty())
            m_list.steps.push_back({std::move(changes), std::exchange(m_bookmark, {}), m_line});
        else if (!parts.isEmpty() && countOf(m_list.errors) == errorsBefore)
            skip(Text::tr("The line has only commas. Add a voice, or remove them."));
    }

    QString m_file;
    int m_line = 0;
    SetList m_list;
    SetListDeclarations m_declarations;
    /// Waits for the next step.
    QString m_bookmark;
    /// By case-folded name.
    std::map<QString, int> m_bookmarkLines;
};

} // namespace

Result<SetList> parseSetList(const QByteArray& content, const QString& file)
{
    const auto text =
        withinSize(content, maxSetListSize, file).and_then([&] { return toUtf8(content, file); });
    return text.and_then([&](const QByteArray& utf8) {
        return SetListReader(file).read(inOneSpelling(QString::fromUtf8(utf8)));
    });
}

Result<SetList> loadSetList(const QString& path)
{
    return readFile(path).and_then([&](const QByteArray& content) { return parseSetList(content, path); });
}

} // namespace midihorst
