#include "app/editor/transfer/notes.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QScrollArea>
#include <QVBoxLayout>

namespace midihorst::editor {

QWidget* makeNotes(std::initializer_list<QLabel*> labels, int lines)
{
    auto* notes = new QWidget;
    auto* column = new QVBoxLayout(notes);
    column->setContentsMargins({});
    for (QLabel* label : labels)
        column->addWidget(label);
    column->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(Text::tr("Results"));
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(notes);
    scroll->setFixedHeight(scroll->fontMetrics().lineSpacing() * lines);
    return scroll;
}

void showNote(QLabel* label, const QString& text, std::optional<Severity> severity)
{
    label->setVisible(!text.isEmpty());
    if (severity)
        return showProblem(label, *severity, text);
    label->setPalette({});
    label->setText(text);
}

} // namespace midihorst::editor
