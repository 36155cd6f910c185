#include "app/editor/problems/problems_dock.h"

#include "app/editor/look/icons.h"
#include "app/editor/problems/problem_model.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QHeaderView>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>
#include <QTreeView>

namespace midihorst::editor {

void addProblems(Workbench& bench)
{
    auto* view = new QTreeView;
    auto* model = new ProblemModel(bench.document(), view);
    view->setModel(model);
    view->setAccessibleName(Text::tr("Problems"));
    view->setRootIsDecorated(false);
    view->setUniformRowHeights(true);
    view->header()->resizeSection(ProblemModel::PlaceColumn, view->fontMetrics().averageCharWidth() * 66);
    for (const auto signal : {&QTreeView::clicked, &QTreeView::activated})
        QObject::connect(view, signal, model,
                         [model](const QModelIndex& index) { model->reveal(index.row()); });
    QDockWidget* dock = bench.addDock("problems", Text::tr("Problems"), view, Qt::BottomDockWidgetArea);
    dock->toggleViewAction()->setShortcut(Qt::Key_F8);
    bench.window().resizeDocks({dock}, {view->fontMetrics().height() * 8}, Qt::Vertical);
    dock->hide();

    auto* count = bench.own(new QToolButton);
    count->setAutoRaise(true);
    count->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    count->setToolTip(Text::tr("Shows or hides the list of problems (F8)"));
    QObject::connect(count, &QToolButton::clicked, dock->toggleViewAction(), &QAction::trigger);
    bench.window().statusBar()->addPermanentWidget(count);
    const auto refresh = [model, count] {
        const int errors = model->errorCount();
        const int warnings = model->rowCount({}) - errors;
        count->setIcon(errors + warnings == 0 ? QIcon() : iconNamed(errors > 0 ? "error" : "warning"));
        count->setText(errors + warnings == 0 ? Text::tr("No problems")
                                              : Text::tr("%n errors", nullptr, errors) + ", " +
                                                    Text::tr("%n warnings", nullptr, warnings));
    };
    QObject::connect(model, &QAbstractItemModel::modelReset, count, refresh);
    refresh();
}

void addMemoryGauge(Workbench& bench)
{
    Document& document = bench.document();
    auto* gauge = bench.own(new QProgressBar);
    gauge->setAccessibleName(Text::tr("Room used"));
    gauge->setFixedWidth(gauge->fontMetrics().averageCharWidth() * 48);
    bench.window().statusBar()->addPermanentWidget(gauge);
    const auto refresh = [&document, gauge] {
        const Node node = document.current();
        const Usage usage = node.isValid() ? document.assessment(node.device).usage : Usage{.capacity = 1};
        QPalette colours;
        if (usage.used > usage.capacity)
            colours.setColor(QPalette::Highlight, colourOf(Severity::Error, colours));
        gauge->setPalette(colours);
        gauge->setMaximum(usage.capacity);
        gauge->setFormat(usage.summary);
        gauge->setToolTip(usage.details);
        const int value = static_cast<int>(std::min<qint64>(usage.used, usage.capacity));
        if (value != gauge->value()) {
            // Or setValue() would paint at once, and with the gauge all else that is half updated.
            gauge->setUpdatesEnabled(false);
            gauge->setValue(value);
            gauge->setUpdatesEnabled(true);
        }
    };
    QObject::connect(&document, &Document::changed, gauge, refresh);
    QObject::connect(&document, &Document::currentChanged, gauge, refresh);
    refresh();
}

} // namespace midihorst::editor
