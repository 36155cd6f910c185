#pragma once

#include "app/editor/files/recovery_copy.h"
#include "app/editor/widgets/file_dialogs.h"
#include "perform/set_list.h"

#include <QTextDocument>
#include <QTimer>

namespace midihorst::editor {

/// The file last opened or saved, if it is still there.
QString lastSetListPath();

/// A set list's text, its place on the disk and its recovery copy. Its questions and errors are dialogs over
/// `parent`.
class SetListFile : public QObject {
    Q_OBJECT

public:
    SetListFile();

    QTextDocument& text() { return m_text; }
    /// False until a file is opened or begun.
    [[nodiscard]] bool isOpen() const { return m_savedText.has_value(); }
    [[nodiscard]] bool isModified() const { return m_text.isModified(); }
    [[nodiscard]] QString name() const;
    /// If the text cannot be read at all, the reason is the list's only error.
    [[nodiscard]] SetList parse() const;
    /// That the text has been recovered, or would not be. Empty if there is nothing to say.
    [[nodiscard]] QString recoveryNotice() const;

    /// Brings back the text that an earlier run left unsaved, if there is one.
    bool recover();

    // Each is false if it failed or was cancelled, and has then lost nothing.
    bool begin(QWidget* parent);
    bool open(QWidget* parent, const QString& path);
    bool save(QWidget* parent);
    bool saveAs(QWidget* parent);
    /// Has unsaved text saved or discarded.
    bool saveOrDiscard(QWidget* parent);

Q_SIGNALS:
    /// Another list has taken this one's place.
    void replaced();
    void edited();
    /// Its name, isModified() or recoveryNotice().
    void stateChanged();

private:
    [[nodiscard]] QString plainText() const;
    void replace(const QString& text, const QString& path, const QByteArray& digest);
    void restoreSavedText();
    bool saveTo(QWidget* parent, const QString& path);
    void writeRecoveryCopy();
    void dropRecoveryCopy();

    QTextDocument m_text;
    QString m_path;
    std::optional<QString> m_savedText;
    /// Of the file, when it was last read or written.
    QByteArray m_digest;
    RecoveryCopy m_recovery{defaultExtension(FormatId::SetList)};
    QTimer m_recoveryDelay;
    std::optional<Notice> m_recoveryFailure;
    bool m_recovered = false;
};

} // namespace midihorst::editor
