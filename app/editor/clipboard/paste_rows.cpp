#include "app/editor/clipboard/paste_rows.h"

#include "app/editor/library/import_options_box.h"
#include "app/editor/library/import_preview.h"
#include "app/editor/library/sheet_columns_box.h"
#include "app/editor/table/parameter_table.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/widgets/scrolling.h"
#include "base/text.h"
#include "import/readers/sheet/sheet_paste.h"
#include "model/names.h"
#include "model/sysex_bytes.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

/// The meanings of the table's columns, from the cursor's on.
QStringList meaningsFrom(Column start)
{
    return QStringList{"name", "number", "type", "channel", "min", "max", "scale", "control", "description"}
        .mid(static_cast<int>(start));
}

/// Shows what the rows would become, and lets the user say what each column is.
class PasteDialog : public QDialog {
public:
    PasteDialog(QWidget* parent, Device device, int start, const SheetGrid& grid, const ColumnPlan& plan)
        : QDialog(parent), m_device(std::move(device)), m_start(start), m_grid(grid)
    {
        setWindowTitle(Text::tr("Paste rows"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        QPushButton* accept = buttons->addButton(Text::tr("Paste"), QDialogButtonBox::AcceptRole);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        m_rows->setAccessibleName(Text::tr("Parameters"));
        m_rows->setHeaderLabels(
            {Text::tr("Name"), Text::tr("Sends"), Text::tr("Min"), Text::tr("Max"), Text::tr("Labels")});
        m_rows->setRootIsDecorated(false);
        m_rows->setUniformRowHeights(true);
        for (const int column : {0, 1})
            m_rows->setColumnWidth(column, 25 * fontMetrics().averageCharWidth());
        m_report->setAccessibleName(Text::tr("Report"));
        m_report->setReadOnly(true);
        scrollOnlyVertically(*m_report);
        m_report->setTabChangesFocus(true);
        m_report->setPlaceholderText(Text::tr("Nothing was dropped or approximated."));
        m_report->setMaximumHeight(6 * fontMetrics().lineSpacing());
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(m_columns);
        layout->addWidget(plainLabel(Text::tr("The parameters after pasting:")));
        layout->addWidget(m_rows, 1);
        layout->addWidget(m_options);
        layout->addWidget(m_report);
        layout->addWidget(buttons);
        accept->setDefault(true);
        accept->setFocus();
        m_columns->present(grid, plan);
        refresh();
        resize(880, 560);
    }

    [[nodiscard]] const ColumnPlan& plan() const { return m_columns->plan(); }
    [[nodiscard]] ImportOptions options() const { return m_options->options(); }

private:
    void refresh()
    {
        m_options->offerForPasting(plan());
        Device device = m_device;
        const PastedRows pasted = pasteSheet(device, m_start, m_grid, plan(), options());
        m_rows->clear();
        for (int index = m_start; index < m_start + pasted.count; ++index) {
            const Parameter& parameter = device.parameter(Place::ofParameter(index));
            const Range shown = rangeOf(parameter);
            m_rows->addTopLevelItem(new QTreeWidgetItem(
                QStringList{parameter.name, summaryOf(parameter), QString::number(shown.min),
                            QString::number(shown.max), parameter.labels.join(", ")}));
        }
        m_report->setPlainText(reportText(pasted.remarks));
    }

    Device m_device;
    int m_start;
    const SheetGrid& m_grid;
    SheetColumnsBox* m_columns = new SheetColumnsBox([this] { refresh(); });
    ImportOptionsBox* m_options = new ImportOptionsBox([this] { refresh(); });
    QTreeWidget* m_rows = new QTreeWidget;
    QPlainTextEdit* m_report = new QPlainTextEdit;
};

void pasteMessage(Workbench& bench, Node node, const BytePattern& message)
{
    Document& document = bench.document();
    document.edit(Text::tr("Message"), node.device, [&](Device& device) {
        Parameter& parameter = device.parameter(node.place);
        document.setAsideFor(node).choose(parameter, Type::SysEx);
        setTypedBytes(std::get<SysEx>(parameter.message), message);
    });
    bench.report(Text::tr("Pasted the message into %1.").arg(titleOf(document.collection(), node)));
}

} // namespace

bool pasteRows(Workbench& bench, Node first, const QString& text)
{
    if (const auto message = parsePattern(text); first.level == Level::Parameter && message &&
                                                 isWholeMessage(message->fixedBytes()) &&
                                                 std::ranges::count(message->fixedBytes(), sysExStart) == 1) {
        pasteMessage(bench, first, *message);
        return true;
    }
    const auto* table = dynamic_cast<const ParameterTable*>(bench.window().focusWidget());
    const auto grid = readGrid(text.toUtf8(), {});
    // Outside the table, text without columns is more likely prose than a list of names.
    if (!first.isValid() || !grid || grid->rows.empty() || (!table && grid->width < 2))
        return false;

    const int start = first.parameters().front().parameterIndex();
    ColumnPlan plan = guessColumns(*grid, meaningsFrom(table ? table->cursorColumn() : Column::Name));
    ImportOptions options;
    Device trial = bench.document().device(first.device);
    if (grid->width > 1 || !pasteSheet(trial, start, *grid, plan).remarks.empty()) {
        PasteDialog dialog(&bench.window(), bench.document().device(first.device), start, *grid, plan);
        if (dialog.exec() != QDialog::Accepted)
            return true;
        plan = dialog.plan();
        options = dialog.options();
    }
    int count = 0;
    bench.document().edit(Text::tr("Paste rows"), first.device, [&](Device& device) {
        count = pasteSheet(device, start, *grid, plan, options).count;
    });
    bench.report(Text::tr("%n rows pasted", nullptr, count));
    return true;
}

} // namespace midihorst::editor
