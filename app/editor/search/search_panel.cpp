#include "app/editor/search/search_panel.h"

#include "app/editor/tree/device_tree.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/names.h"
#include "model/search.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QStringListModel>
#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

constexpr int maxSearchResults = 200;

QString searchResultText(const Collection& collection, Node node)
{
    QString title = titleOf(collection, node);
    if (node.level == Level::Parameter) {
        const QString summary = summaryOf(collection.devices.at(node.device).parameter(node.place));
        title += summary.isEmpty() ? QString() : " (" + summary + ')';
    }
    const Node around = node.level == Level::Parameter ? node.parent().parent() : node.parent();
    return title + "\n   " + (around.isValid() ? pathOf(collection, around) : Text::tr("Device"));
}

class SearchPanel : public QWidget {
public:
    SearchPanel(Document& document, DeviceTree& tree) : m_document(document), m_tree(tree)
    {
        m_field->setAccessibleName(Text::tr("Search"));
        m_field->setPlaceholderText(Text::tr("Search: cutoff, cc 21, 0x15"));
        m_field->setClearButtonEnabled(true);
        m_results->setAccessibleName(Text::tr("Search results"));
        m_results->setModel(m_lines);
        m_results->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_results->setUniformItemSizes(true);
        m_results->setAlternatingRowColors(true);
        m_results->setTextElideMode(Qt::ElideMiddle);
        m_results->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(3);
        column->addWidget(m_field);
        column->addWidget(m_count);
        column->addWidget(m_results, 1);
        column->addWidget(&tree, 1);
        setFocusProxy(&tree);

        m_field->installEventFilter(this);
        m_results->installEventFilter(this);
        connect(m_field, &QLineEdit::textChanged, this, &SearchPanel::refresh);
        connect(&document, &Document::changed, this, &SearchPanel::refresh);
        connect(m_results, &QListView::clicked, this, &SearchPanel::jumpTo);
        connect(m_results->selectionModel(), &QItemSelectionModel::currentChanged, this,
                &SearchPanel::jumpTo);
        refresh();
    }

    void begin()
    {
        m_field->setFocus();
        m_field->selectAll();
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::KeyPress)
            return false;
        switch (static_cast<QKeyEvent*>(event)->key()) {
        case Qt::Key_Escape:
            m_tree.setFocus();
            m_field->clear();
            return true;
        case Qt::Key_Return:
        case Qt::Key_Enter:
            if (!m_nodes.empty()) {
                jumpTo(m_lines->index(std::max(m_results->currentIndex().row(), 0)));
                m_tree.setFocus();
            }
            return true;
        case Qt::Key_Up:
        case Qt::Key_Down:
        case Qt::Key_PageUp:
        case Qt::Key_PageDown:
            // The cursor stays in the field, so that the search can be narrowed.
            return watched == m_field && QCoreApplication::sendEvent(m_results, event);
        default:
            return false;
        }
    }

private:
    void refresh()
    {
        Matches found = findMatches(m_document.collection(), m_field->text(), maxSearchResults);
        QStringList lines;
        for (const Node node : found.nodes)
            lines << searchResultText(m_document.collection(), node);
        // An edit that leaves the results alone also keeps the user's place in them.
        if (found.nodes != m_nodes || lines != m_lines->stringList()) {
            m_nodes = std::move(found.nodes);
            m_lines->setStringList(lines);
        }
        m_count->setText(
            found.total == 0 ? Text::tr("Nothing found.")
            : found.total > maxSearchResults
                ? Text::tr("%n matches. The best %1 are listed.", nullptr, found.total).arg(maxSearchResults)
                : Text::tr("%n matches", nullptr, found.total));
        m_count->setVisible(!m_field->text().trimmed().isEmpty());
        m_results->setVisible(found.total > 0);
    }

    void jumpTo(const QModelIndex& result)
    {
        if (result.isValid())
            m_tree.selectNodes({m_nodes.at(result.row())});
    }

    Document& m_document;
    DeviceTree& m_tree;
    QLineEdit* m_field = new QLineEdit;
    QLabel* m_count = plainLabel();
    QListView* m_results = new QListView;
    QStringListModel* m_lines = new QStringListModel(this);
    std::vector<Node> m_nodes;
};

} // namespace

void addSearch(Workbench& bench)
{
    auto* panel = new SearchPanel(bench.document(), bench.tree());
    bench.treeDock().setWidget(panel);
    bench.tree().show();
    bench.tree().setFocus();
    bench.addAction(
        {.section = Section::Find, .text = Text::tr("&Find"), .icon = "find", .shortcut = QKeySequence::Find},
        [panel] { panel->begin(); });
}

} // namespace midihorst::editor
