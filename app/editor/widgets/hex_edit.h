#pragma once

#include "model/byte_pattern.h"

#include <QLabel>
#include <QLineEdit>

namespace midihorst::editor {

/// Bytes typed in hex, with an error below while the text is none.
class HexEdit : public QWidget {
    Q_OBJECT

public:
    HexEdit();

    /// Holds back what does not end in F7 until the field is left, as other settings follow the message.
    void waitForWholeMessages() { m_waitsForWholeMessages = true; }
    /// Leaves the text alone while it is being typed.
    void setBytes(const BytePattern& bytes);
    /// Drops half-typed text, for when the field turns to something else.
    void forgetTyping();
    [[nodiscard]] QLineEdit* line() const { return m_line; }

Q_SIGNALS:
    void edited(const midihorst::BytePattern& bytes);

private:
    void takeText();
    void finishText();
    void take(const BytePattern& bytes);

    QLineEdit* m_line = new QLineEdit;
    QLabel* m_error;
    BytePattern m_bytes;
    bool m_waitsForWholeMessages = false;
    /// What comes back meanwhile may be spelt differently, as vv for 00.
    bool m_isTaking = false;
};

} // namespace midihorst::editor
