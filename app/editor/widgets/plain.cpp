#include "app/editor/widgets/plain.h"

#include "base/text.h"

#include <QApplication>
#include <QLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QTextDocument>

namespace midihorst::editor {

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QString withoutMnemonics(QString text)
{
    return text.replace('&', "&&");
}

void fitToText(QWidget& dialog)
{
    dialog.layout()->activate();
    const QSize wanted = dialog.sizeHint().expandedTo(dialog.minimumSize());
    const int height = dialog.heightForWidth(wanted.width());
    dialog.resize(wanted.width(), height > 0 ? height : wanted.height());
}

void showError(QWidget* parent, const QString& title, const Notice& error)
{
    QMessageBox box(QMessageBox::Warning, title, error.text(), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool confirm(QWidget* parent, const QString& title, const QString& question, const QString& action)
{
    QMessageBox box(QMessageBox::Warning, title, question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* accept = box.addButton(action, QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == accept;
}

Unsaved askAboutUnsaved(QWidget* parent, const QString& name)
{
    QMessageBox box(QMessageBox::Warning, Text::tr("Unsaved work"),
                    Text::tr("Save the changes to \"%1\"?").arg(name),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        return Unsaved::Save;
    return answer == QMessageBox::Discard ? Unsaved::Discard : Unsaved::Cancel;
}

QColor colourOf(Severity severity, const QPalette& palette)
{
    const bool dark = palette.color(QPalette::Window).lightness() < 128;
    if (severity == Severity::Error)
        return dark ? QColor(0xFF8A80) : QColor(0xB71C1C);
    return dark ? QColor(0xFFCA5F) : QColor(0x8A5700);
}

void showProblem(QLabel* label, Severity severity, const QString& text)
{
    QPalette palette;
    palette.setColor(QPalette::WindowText, colourOf(severity, QApplication::palette()));
    label->setPalette(palette);
    label->setText(text);
}

} // namespace midihorst::editor
