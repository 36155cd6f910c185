#pragma once

#include "import/description.h"

#include <QSet>

namespace midihorst {

/// Builds a Description and keeps it finite: through references, a small file can name a vast one.
class DescriptionBuilder {
public:
    explicit DescriptionBuilder(QString file);

    /// The parameters added from now on are this synth's. Without a model it is named after the file.
    void beginSynth(const QString& maker, const QString& model);
    void add(DescribedParameter parameter);
    /// The same remark on the same line is made once.
    void remark(const QString& cause, int line);
    /// For what holds for the whole file: it is said at the first line that gives cause.
    void remarkOnce(const QString& cause, int line);
    void leaveOut(const QString& name, const QString& reason, int line);

    /// Counts the work of following references. False once the file has asked for too much.
    bool countWork(qsizetype entries, int line);
    void refuse(const QString& cause, int line);
    /// Once true, the file is refused and reading on is of no use.
    [[nodiscard]] bool isOverLimit() const { return m_refusal.has_value(); }

    [[nodiscard]] bool hasParameters() const { return !m_description.synths.empty(); }

    /// `whyEmpty` is the failure for a file that has no parameter and no remark that explains it.
    Result<Description> finish(const QString& whyEmpty);

private:
    Description m_description;
    DescribedSynth m_next;
    bool m_begun = false;
    qsizetype m_work = 0;
    QSet<std::pair<QString, int>> m_remarked;
    QSet<QString> m_remarkedOnce;
    std::optional<Notice> m_refusal;
};

/// One line of text, of a length that stays cheap however often it is referred to.
QString tidyName(const QString& text);

/// Sets the values of a parameter with one address. A range that begins below zero is what the synth shows:
/// it is sent with zero in the middle, or moved as far as it must be to fit.
void setBiasedRange(DescribedParameter& parameter, Range range, DescriptionBuilder& builder);
/// Sets the start value, which counts as that range did.
void setBiasedStart(DescribedParameter& parameter, int shown);

Result<void> withinSizeLimit(const QByteArray& content, const QString& file);
/// As UTF-8. Fails if there is none, or too much.
Result<QByteArray> descriptionText(const QByteArray& content, const QString& file);

// Causes that several readers give.
QString onlyPatchesFound();
QString noControllersFound();
QString notANumber(const QString& text);
QString unreadableRange(const QString& name);
QString unreadableStart(const QString& name);
QString unknownMessageType(const QString& type);

} // namespace midihorst
