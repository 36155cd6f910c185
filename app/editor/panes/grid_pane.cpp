#include "app/editor/panes/grid_pane.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QGridLayout>

namespace midihorst::editor {

GridPane::GridPane(Document& document, int rows, int columns) : Pane(document)
{
    auto* grid = new QGridLayout(this);
    for (int index = 0; index < rows * columns; ++index) {
        auto* button = new QPushButton;
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QPushButton::clicked, this,
                [this, index] { this->document().reveal(node().child(index), Field::Name); });
        grid->addWidget(button, index % rows, index / rows);
        m_buttons.push_back(button);
    }
    grid->setRowStretch(rows, 1);
}

void GridPane::refresh()
{
    const Collection& collection = document().collection();
    for (int index = 0; index < countOf(m_buttons); ++index) {
        const Node child = node().child(index);
        const auto active = std::ranges::count_if(
            child.parameters(), [this](Place place) { return !device().parameter(place).isOff(); });
        const bool unused = isUnused(collection, child);
        const QString content =
            unused ? Text::tr("unused") : Text::tr("%n parameters", nullptr, static_cast<int>(active));
        m_buttons[index]->setText(withoutMnemonics(titleOf(collection, child)) + '\n' + content);
        QPalette colours;
        if (unused)
            colours.setColor(QPalette::ButtonText, palette().color(QPalette::PlaceholderText));
        m_buttons[index]->setPalette(colours);
    }
}

} // namespace midihorst::editor
