#include "app/editor/library/import_preview.h"

#include "app/editor/library/import_options_box.h"
#include "app/editor/library/sheet_columns_box.h"
#include "app/editor/preview/display_widget.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/widgets/scrolling.h"
#include "base/text.h"
#include "import/readers/sheet/spreadsheet.h"
#include "model/names.h"
#include "model/node.h"
#include "targets/midibox/carry.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>
#include <set>

namespace midihorst::editor {
namespace {

struct PreviewItem : QTreeWidgetItem {
    PreviewItem(Node at, const QStringList& texts) : QTreeWidgetItem(texts), node(at) {}

    static Node nodeOf(const QTreeWidgetItem* item)
    {
        return item ? static_cast<const PreviewItem*>(item)->node : Node{};
    }

    Node node;
};

void setHeightInLines(QPlainTextEdit* box, int lines)
{
    constexpr int frame = 12;
    box->setFixedHeight(lines * box->fontMetrics().lineSpacing() + frame);
}

QPlainTextEdit* previewTextBox(const QString& name)
{
    auto* box = new QPlainTextEdit;
    box->setAccessibleName(name);
    box->setReadOnly(true);
    scrollOnlyVertically(*box);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    box->setTabChangesFocus(true);
    setHeightInLines(box, 4);
    return box;
}

QString parameterCountText(int count)
{
    return Text::tr("%n parameters", nullptr, count);
}

} // namespace

QString reportText(const std::vector<Notice>& remarks)
{
    QStringList lines;
    for (const Notice& notice : remarks)
        lines << (notice.line > 0 ? Text::tr("Line %1: %2").arg(notice.line).arg(notice.cause)
                                  : notice.cause);
    return lines.join('\n');
}

ImportPreview::ImportPreview(Profile profile, std::function<void(bool)> onChoice)
    : m_profile(std::move(profile)), m_onChoice(std::move(onChoice)), m_message(plainLabel()),
      m_content(new QWidget), m_tickButtons(new QWidget), m_tree(new QTreeWidget),
      m_about(previewTextBox(Text::tr("Description"))), m_displays(new DisplayWidget),
      m_options(new ImportOptionsBox([this] { refresh(); })), m_reportHeading(plainLabel()),
      m_report(previewTextBox(Text::tr("Report"))), m_columns(new SheetColumnsBox([this] { refresh(); }))
{
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path must not widen the window.
    m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_about->setPlaceholderText(Text::tr("No description"));
    m_tree->setAccessibleName(Text::tr("Devices"));
    m_tree->setHeaderLabels({Text::tr("Name"), Text::tr("Sends"), Text::tr("Description")});
    m_tree->setUniformRowHeights(true);
    m_tree->header()->resizeSection(0, 31 * fontMetrics().averageCharWidth());
    m_tree->header()->resizeSection(1, 19 * fontMetrics().averageCharWidth());
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &ImportPreview::showCurrent);
    connect(m_tree, &QTreeWidget::itemExpanded, this, &ImportPreview::fillModule);
    connect(m_tree, &QTreeWidget::itemChanged, this, [this] { m_onChoice(!chosenRows().empty()); });

    auto* ticks = new QHBoxLayout(m_tickButtons);
    ticks->setContentsMargins({});
    ticks->addWidget(plainLabel(Text::tr("Tick the devices that you want.")), 1);
    for (const Qt::CheckState state : {Qt::Checked, Qt::Unchecked}) {
        auto* button =
            new QPushButton(state == Qt::Checked ? Text::tr("Select all") : Text::tr("Select none"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, state] { tickAll(state); });
        ticks->addWidget(button);
    }

    auto* left = new QVBoxLayout;
    left->addWidget(m_tickButtons);
    left->addWidget(m_tree, 1);
    left->addWidget(m_about);
    auto* top = new QHBoxLayout;
    top->addLayout(left, 1);
    top->addWidget(m_displays);
    auto* column = new QVBoxLayout(m_content);
    column->setContentsMargins({});
    column->addWidget(m_columns);
    column->addLayout(top, 1);
    column->addWidget(m_options);
    column->addWidget(m_reportHeading);
    column->addWidget(m_report);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_message);
    layout->addWidget(m_content);
    m_content->hide();
}

void ImportPreview::present(ParsedFile source)
{
    m_tree->clear();
    m_description.reset();
    m_grid.reset();
    if (auto* description = std::get_if<Description>(&source)) {
        m_options->offerFor(*description);
        m_description = std::move(*description);
    } else if (auto* grid = std::get_if<SheetGrid>(&source)) {
        m_columns->present(*grid, guessColumns(*grid));
        m_grid = std::move(*grid);
    } else {
        m_result = std::get<MhpFile>(std::move(source));
        if (m_result.collection.devices.empty())
            return presentMessage(Text::tr("The file holds no device."));
    }
    m_options->setVisible(m_description || m_grid);
    m_columns->setVisible(m_grid.has_value());
    m_about->setVisible(!m_grid);
    // A finished template's description tells how to set up the synth, and there are no options to make room
    // for.
    setHeightInLines(m_about, m_description ? 2 : 9);
    m_message->hide();
    m_content->show();
    refresh();
}

void ImportPreview::presentMessage(const QString& message)
{
    m_tree->clear();
    m_content->hide();
    m_message->setText(message);
    m_message->show();
    m_onChoice(false);
}

void ImportPreview::hideDisplays()
{
    m_displays->hide();
}

std::vector<Device> ImportPreview::chosenDevices() const
{
    std::vector<Device> devices;
    for (const int row : chosenRows())
        devices.push_back(m_result.collection.devices[row]);
    return devices;
}

std::vector<int> ImportPreview::chosenRows() const
{
    std::vector<int> rows;
    const int count = m_tree->topLevelItemCount();
    for (int row = 0; row < count; ++row) {
        if (count == 1 || m_tree->topLevelItem(row)->checkState(0) == Qt::Checked)
            rows.push_back(row);
    }
    return rows;
}

void ImportPreview::tickAll(Qt::CheckState state)
{
    for (int row = 0; row < m_tree->topLevelItemCount(); ++row)
        m_tree->topLevelItem(row)->setCheckState(0, state);
}

Result<void> ImportPreview::readWithOptions()
{
    ImportOptions options = m_options->options();
    options.forScreen = true;
    if (m_description) {
        return templatesOf(*m_description, m_profile, options).map([this](MhpFile&& file) {
            m_result = std::move(file);
        });
    }
    if (!m_grid)
        return {};
    m_options->offerFor(m_columns->plan());
    return importSheet(*m_grid, m_columns->plan(), options).map([this](Spreadsheet&& sheet) {
        m_result = {std::move(sheet.collection), std::move(sheet.warnings)};
    });
}

void ImportPreview::refresh()
{
    const auto read = readWithOptions();
    if (!read)
        m_result = {.warnings = {read.error()}};
    fillTree();
    const std::vector<Notice>& remarks = m_result.warnings;
    m_report->setPlainText(reportText(remarks));
    m_report->setVisible(!remarks.empty());
    if (!read)
        m_reportHeading->setText(
            Text::tr("Nothing can be imported yet. Change what a column is taken for, or mend the file."));
    else
        m_reportHeading->setText(remarks.empty()
                                     ? Text::tr("Nothing was dropped or approximated.")
                                     : Text::tr("Remarks on this file (%1):").arg(remarks.size()));
    m_reportHeading->setVisible(m_description || m_grid || !remarks.empty());
    m_tickButtons->setVisible(m_tree->topLevelItemCount() > 1);
    showCurrent();
    m_onChoice(!chosenRows().empty());
}

/// Keeps the ticks, the open lines and the current one, so that an option's effect shows in place.
void ImportPreview::fillTree()
{
    const Collection& collection = m_result.collection;
    const int count = countOf(collection.devices);
    Node current = PreviewItem::nodeOf(m_tree->currentItem());
    std::set<Node> open;
    std::set<QString> unticked;
    for (QTreeWidgetItemIterator item(m_tree); *item; ++item) {
        if ((*item)->isExpanded())
            open.insert(PreviewItem::nodeOf(*item));
        if ((*item)->data(0, Qt::CheckStateRole) == QVariant(Qt::Unchecked))
            unticked.insert((*item)->text(0));
    }
    const std::vector<int> ticked = chosenRows();
    const bool sameDevices = count == m_tree->topLevelItemCount();
    if (!current.isValid() && count == 1) {
        current = Node::at(0, Place::ofModule(0));
        open.insert(Node::at(0));
        // What the parameters send shows whether the columns were taken rightly.
        if (m_grid)
            open.insert(current);
    }

    const QSignalBlocker blocker(m_tree);
    m_tree->clear();
    for (int index = 0; index < count; ++index) {
        const Device& device = collection.devices[index];
        const QString title = titleOf(collection, Node::at(index));
        auto* item = new PreviewItem(Node::at(index), {title, parameterCountText(activeParameters(device)),
                                                       device.entry.description.simplified()});
        if (count > 1) {
            const bool tick =
                sameDevices ? std::ranges::binary_search(ticked, index) : !unticked.contains(title);
            item->setCheckState(0, tick ? Qt::Checked : Qt::Unchecked);
        }
        for (int number = 0; number < modulesPerDevice; ++number) {
            const Node node = Node::at(index, Place::ofModule(number));
            const Module& module = device.module(node.place);
            if (module.isUnused())
                continue;
            auto* child = new PreviewItem(node, {titleOf(collection, node),
                                                 parameterCountText(activeParameters(module)),
                                                 module.entry.description.simplified()});
            child->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
            item->addChild(child);
            if (open.contains(node))
                fillModule(child);
        }
        m_tree->addTopLevelItem(item);
    }
    m_tree->setCurrentItem(m_tree->topLevelItem(0));
    for (QTreeWidgetItemIterator item(m_tree); *item; ++item) {
        const Node node = PreviewItem::nodeOf(*item);
        if (open.contains(node))
            (*item)->setExpanded(true);
        if (node == current)
            m_tree->setCurrentItem(*item);
    }
}

/// Only when it is opened, as a file can hold a million parameters.
void ImportPreview::fillModule(QTreeWidgetItem* item) const
{
    const Node module = PreviewItem::nodeOf(item);
    if (module.level != Level::Module || item->childCount() > 0)
        return;
    for (const Place place : module.parameters()) {
        const Parameter& parameter = m_result.collection.devices[module.device].parameter(place);
        if (!parameter.isUnused()) {
            item->addChild(
                new PreviewItem(Node::at(module.device, place),
                                {parameter.name, summaryOf(parameter), parameter.description.simplified()}));
        }
    }
}

void ImportPreview::showCurrent()
{
    const Node node = PreviewItem::nodeOf(m_tree->currentItem());
    if (!node.isValid() || node.device >= countOf(m_result.collection.devices)) {
        m_displays->present({});
        m_about->clear();
        return;
    }
    const Device& device = m_result.collection.devices[node.device];
    const bool isParameter = node.level == Level::Parameter;
    if (!m_displays->isHidden()) {
        m_displays->present(previewOf(*midibox::carry(device, m_profile).device, node.place),
                            isParameter ? std::optional(node.place.parameter) : std::nullopt);
    }
    m_about->setPlainText(isParameter ? device.parameter(node.place).description : device.entry.description);
}

} // namespace midihorst::editor
