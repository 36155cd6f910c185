#include "app/editor/widgets/hex_edit.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/sysex_bytes.h"

#include <QFontDatabase>
#include <QVBoxLayout>

namespace midihorst::editor {

HexEdit::HexEdit() : m_error(plainLabel())
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_line);
    layout->addWidget(m_error);
    m_error->hide();
    m_line->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setFocusProxy(m_line);
    connect(m_line, &QLineEdit::textEdited, this, &HexEdit::takeText);
    connect(m_line, &QLineEdit::editingFinished, this, &HexEdit::finishText);
}

void HexEdit::setBytes(const BytePattern& bytes)
{
    if (std::exchange(m_bytes, bytes) != bytes && !m_isTaking)
        forgetTyping();
}

void HexEdit::forgetTyping()
{
    m_line->setText(toText(m_bytes));
    if (!m_line->hasFocus())
        m_line->setCursorPosition(0);
    m_error->hide();
}

void HexEdit::take(const BytePattern& bytes)
{
    m_isTaking = true;
    Q_EMIT edited(bytes);
    m_isTaking = false;
}

void HexEdit::takeText()
{
    if (const auto bytes = parsePattern(m_line->text())) {
        m_error->hide();
        if (!m_waitsForWholeMessages || isWholeMessage(bytes->fixedBytes()))
            take(*bytes);
    }
}

void HexEdit::finishText()
{
    if (const auto bytes = parsePattern(m_line->text())) {
        if (m_line->isModified() && m_waitsForWholeMessages && !isWholeMessage(bytes->fixedBytes()))
            take(*bytes);
        return forgetTyping();
    }
    showProblem(
        m_error, Severity::Error,
        Text::tr(
            "This is not hex, so it was not taken over. Type two digits for each byte, as in F0 10 06."));
    m_error->show();
}

} // namespace midihorst::editor
