#include "app/editor/problems/problems_dock.h"

#include "app/editor/look/icons.h"
#include "app/editor/problems/problem_model.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "midify/room.h"

#include <QHeaderView>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>
#include <QTreeView>

namespace midihorst::editor {
namespace {

QString describeRoom(const Room& room)
{
    return room.labelsTooMany > 0
               ? Text::tr("Too full. Labels to remove: %1").arg(room.labelsTooMany)
               : Text::tr("Room for %1 knobs, %2 labels").arg(room.parameters).arg(room.labels);
}

QString explainRoom(const Room& room, qint64 used, int size)
{
    return Text::tr("Labels, SysEx and entry messages take %1 of the slot's %2 bytes.\n"
                    "Labels that still fit: %3. Or knobs with the longest SysEx message: %4.\n"
                    "Other knobs take none of this memory. Free places for knobs: %5.")
        .arg(used)
        .arg(size)
        .arg(room.labels)
        .arg(room.sysExParameters)
        .arg(room.parameters);
}

} // namespace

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
        count->setText(errors + warnings == 0
                           ? Text::tr("No problems")
                           : Text::tr("Errors: %1, warnings: %2").arg(errors).arg(warnings));
    };
    QObject::connect(model, &QAbstractItemModel::modelReset, count, refresh);
    refresh();
}

void addMemoryGauge(Workbench& bench)
{
    Document& document = bench.document();
    auto* gauge = bench.own(new QProgressBar);
    gauge->setAccessibleName(Text::tr("Dynamic memory"));
    gauge->setFixedWidth(gauge->fontMetrics().averageCharWidth() * 48);
    bench.window().statusBar()->addPermanentWidget(gauge);
    const auto refresh = [&document, gauge] {
        const Node node = document.current();
        const qint64 used = node.isValid() ? document.assessment(node.device).dynamicBytes : 0;
        const int size = document.profile().dynamicSize;
        QPalette colours;
        if (used > size)
            colours.setColor(QPalette::Highlight, colourOf(Severity::Error, colours));
        gauge->setPalette(colours);
        gauge->setMaximum(size);
        const auto room =
            node.isValid() ? std::optional(roomLeft(document.device(node.device), used, document.profile()))
                           : std::nullopt;
        gauge->setFormat(room ? describeRoom(*room) : QString());
        gauge->setToolTip(room ? explainRoom(*room, used, size) : QString());
        if (const int value = static_cast<int>(std::min<qint64>(used, size)); value != gauge->value()) {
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
