#include "app/editor/table/cell_delegate.h"

#include "app/editor/table/parameter_model.h"
#include "app/editor/widgets/lines_edit.h"
#include "base/text.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

namespace midihorst::editor {
namespace {

class CellChoiceBox : public QComboBox {
public:
    CellChoiceBox(const QStringList& choices, QWidget* parent) : QComboBox(parent)
    {
        addItems(choices);
        setMaxVisibleItems(count());
        connect(this, &QComboBox::activated, this, [this] {
            m_touched = true;
            // A pick from the list is final, but a letter may be the first of several.
            if (!m_typing)
                parentWidget()->setFocus();
        });
    }

    [[nodiscard]] bool isTouched() const { return m_touched; }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        m_typing = true;
        QComboBox::keyPressEvent(event);
        m_typing = false;
        if (!event->text().trimmed().isEmpty() &&
            currentText().startsWith(event->text(), Qt::CaseInsensitive))
            m_touched = true;
    }

private:
    bool m_touched = false;
    bool m_typing = false;
};

class CellLinesEdit : public LinesEdit {
public:
    CellLinesEdit(const QString& text, QWidget* parent) : LinesEdit(parent)
    {
        setToolTip(Text::tr("Shift+Enter starts a new line"));
        present(text);
        selectAll();
        onEdited([this](const QString& /*text*/) { m_touched = true; });
    }

    [[nodiscard]] bool isTouched() const { return m_touched; }

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        LinesEdit::resizeEvent(event);
        // In the last rows it grows upwards.
        move(x(), std::max(std::min(y(), parentWidget()->height() - height()), 0));
    }

private:
    bool m_touched = false;
};

} // namespace

CellDelegate::CellDelegate(Commit commit, QObject* parent)
    : EnterCommitsDelegate(parent), m_commit(std::move(commit))
{
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const
{
    const QStringList choices = index.data(ParameterModel::choicesRole).toStringList();
    QWidget* editor = nullptr;
    if (static_cast<Column>(index.column()) == Column::Description)
        editor = new CellLinesEdit(index.data(Qt::EditRole).toString(), parent);
    else if (choices.isEmpty())
        editor = new QLineEdit(parent);
    else
        editor = new CellChoiceBox(choices, parent);
    editor->setAccessibleName(headingOf(static_cast<Column>(index.column())));
    return editor;
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    const QString text = index.data(Qt::EditRole).toString();
    if (auto* line = qobject_cast<QLineEdit*>(editor); line && !line->isModified() && line->text() != text)
        line->setText(text);
    if (auto* box = dynamic_cast<CellChoiceBox*>(editor); box && !box->isTouched())
        box->setCurrentText(text);
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                                const QModelIndex& index) const
{
    if (const auto* line = qobject_cast<QLineEdit*>(editor); line && line->isModified())
        m_commit(index, line->text());
    if (const auto* box = dynamic_cast<CellChoiceBox*>(editor); box && box->isTouched())
        m_commit(index, box->currentText());
    if (const auto* lines = dynamic_cast<CellLinesEdit*>(editor); lines && lines->isTouched())
        m_commit(index, lines->text());
}

bool CellDelegate::eventFilter(QObject* watched, QEvent* event)
{
    if (auto* lines = dynamic_cast<CellLinesEdit*>(watched); lines && event->type() == QEvent::KeyPress) {
        const auto* press = static_cast<QKeyEvent*>(event);
        if (isEnter(*press) && press->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::AltModifier)) {
            lines->insertPlainText("\n");
            return true;
        }
    }
    return EnterCommitsDelegate::eventFilter(watched, event);
}

void CellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                        const QModelIndex& index) const
{
    // A SysEx message is far wider than its column.
    const int wanted = static_cast<Column>(index.column()) == Column::Number
                           ? option.fontMetrics.horizontalAdvance("F0 00 00 00 00 00 00 00 00 00 F7")
                       : qobject_cast<QComboBox*>(editor) ? editor->sizeHint().width()
                                                          : 0;
    QRect area = option.rect;
    area.setWidth(std::max(area.width(), wanted));
    if (dynamic_cast<CellLinesEdit*>(editor)) {
        // The last column may be narrow, so the text reaches over those before it.
        const int width = option.fontMetrics.averageCharWidth() * 40;
        area.setLeft(std::max(std::min(area.left(), area.right() - width), 0));
    }
    editor->setGeometry(area);
}

} // namespace midihorst::editor
