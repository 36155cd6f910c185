#include "app/editor/panes/pane_stack.h"

#include "app/editor/panes/bank_pane.h"
#include "app/editor/panes/entry_pane.h"
#include "app/editor/panes/grid_pane.h"
#include "app/editor/panes/parameter_pane.h"
#include "app/editor/panes/table_pane.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QApplication>
#include <QTimer>
#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

Pane* makePane(Level level, Document& document, const DeviceTree& tree)
{
    switch (level) {
    case Level::Device:
        return new EntryPane(document, new GridPane(document, 1, bankCount), Text::tr("Banks"));
    case Level::Bank:
        return new BankPane(document);
    case Level::Module:
        return new EntryPane(document, new TablePane(document, tree, parametersPerModule),
                             Text::tr("Parameters"));
    case Level::Display:
        return new TablePane(document, tree, parametersPerDisplay);
    default:
        return new ParameterPane(document);
    }
}

void fillPage(QScrollArea* page, QWidget* content)
{
    page->setWidget(content);
    page->setWidgetResizable(true);
    page->setFrameShape(QFrame::NoFrame);
    page->setFocusPolicy(Qt::NoFocus);
}

} // namespace

PaneStack::PaneStack(Document& document, const DeviceTree& tree)
    : m_document(document), m_tree(tree), m_path(plainLabel())
{
    QFont bold = m_path->font();
    bold.setBold(true);
    m_path->setFont(bold);
    m_path->setContentsMargins(9, 6, 9, 0);
    m_stack->addWidget(m_emptyPage);
    setEmptyState(new QWidget);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_path);
    layout->addWidget(m_stack, 1);

    connect(&document, &Document::changed, this, &PaneStack::refresh);
    connect(&document, &Document::currentChanged, this, &PaneStack::refresh);
    connect(&document, &Document::fieldRequested, this, [this](Field field, int dump) {
        if (Pane* pane = currentPane()) {
            pane->focusField(field, dump);
            if (QWidget* focused = pane->focusWidget())
                m_pages.at(m_document.current().level)->ensureWidgetVisible(focused);
        }
    });
    refresh();
    // Ahead of the first click, which would otherwise have to wait for its pane.
    QTimer::singleShot(0, this, [this] {
        for (const Level level : {Level::Bank, Level::Module, Level::Display, Level::Parameter})
            pageOf(level);
    });
}

void PaneStack::setEmptyState(QWidget* widget)
{
    fillPage(m_emptyPage, widget);
}

QScrollArea* PaneStack::pageOf(Level level)
{
    QScrollArea*& page = m_pages[level];
    if (!page) {
        page = new QScrollArea;
        fillPage(page, makePane(level, m_document, m_tree));
        m_stack->addWidget(page);
        page->ensurePolished();
    }
    return page;
}

Pane* PaneStack::currentPane()
{
    const Level level = m_document.current().level;
    return level == Level::None ? nullptr : static_cast<Pane*>(pageOf(level)->widget());
}

void PaneStack::refresh()
{
    m_path->setText(pathOf(m_document.collection(), m_document.current()));
    Pane* pane = currentPane();
    if (pane)
        pane->refresh();
    m_stack->setCurrentWidget(pane ? m_pages.at(m_document.current().level) : m_emptyPage);
}

} // namespace midihorst::editor
