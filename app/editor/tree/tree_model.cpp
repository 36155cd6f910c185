#include "app/editor/tree/tree_model.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/editing.h"
#include "model/names.h"

#include <QGuiApplication>

namespace midihorst::editor {
namespace {

// An index's id holds the device's number, the level, and the index of the node's first parameter.
constexpr int levelShift = 10;
constexpr int deviceShift = 13;

/// Breaks a name typed in the tree over the two lines of the display.
void nameEntry(MenuEntry& entry, const QString& name)
{
    if (name == entry.name())
        return;
    entry.shortName.clear();
    const qsizetype space = name.size() > nameLength ? name.lastIndexOf(' ', nameLength) : -1;
    entry.name1 = name.left(space < 0 ? nameLength : space);
    entry.name2 = name.mid(entry.name1.size()).trimmed();
}

/// The length of the run of unused modules that begins at `module`; 0 if none begins there.
int unusedRunAt(const Collection& collection, Node module)
{
    const Node bank = module.parent();
    if (module.row() > 0 && isUnused(collection, bank.child(module.row() - 1)))
        return 0;
    int end = module.row();
    while (end < modulesPerBank && isUnused(collection, bank.child(end)))
        ++end;
    return end - module.row();
}

} // namespace

TreeModel::TreeModel(Document& document, QObject* parent) : QAbstractItemModel(parent), m_document(document)
{
    numberDevices(0, document.deviceCount());
    connect(&document, &Document::aboutToReset, this, [this] { beginResetModel(); });
    connect(&document, &Document::wasReset, this, [this] {
        m_deviceIds.clear();
        numberDevices(0, m_document.deviceCount());
        endResetModel();
    });
    connect(&document, &Document::aboutToInsert, this,
            [this](int first, int last) { beginInsertRows({}, first, last); });
    connect(&document, &Document::inserted, this, [this](int first, int last) {
        numberDevices(first, last - first + 1);
        endInsertRows();
    });
    connect(&document, &Document::aboutToRemove, this,
            [this](int first, int last) { beginRemoveRows({}, first, last); });
    connect(&document, &Document::removed, this, [this](int first, int last) {
        m_deviceIds.erase(m_deviceIds.begin() + first, m_deviceIds.begin() + last + 1);
        endRemoveRows();
    });
    connect(&document, &Document::deviceChanged, this, &TreeModel::announceChange);
}

void TreeModel::numberDevices(int first, int count)
{
    for (int row = first; row < first + count; ++row)
        m_deviceIds.insert(m_deviceIds.begin() + row, m_nextId++);
}

void TreeModel::announceChildren(Node node)
{
    Q_EMIT dataChanged(indexOf(node.child(0)), indexOf(node.child(node.childCount() - 1), SummaryColumn));
}

void TreeModel::announceChange(int device, const std::vector<int>& modules)
{
    const Node root = Node::at(device);
    Q_EMIT dataChanged(indexOf(root), indexOf(root, SummaryColumn));
    announceChildren(root);
    for (const int index : modules) {
        const Node module = Node::at(device, Place::ofModule(index));
        for (const Node node : {module.parent(), module, module.child(0), module.child(1)})
            announceChildren(node);
    }
}

Node TreeModel::nodeAt(const QModelIndex& index) const
{
    const auto found = std::ranges::find(m_deviceIds, index.internalId() >> deviceShift);
    if (!index.isValid() || found == m_deviceIds.end())
        return {};
    const auto level = static_cast<Level>((index.internalId() >> levelShift) & 7);
    const Place first = Place::ofParameter(static_cast<int>(index.internalId() % parametersPerDevice));
    return {static_cast<int>(found - m_deviceIds.begin()),
            {level >= Level::Bank ? first.bank : -1, level >= Level::Module ? first.module : -1,
             level >= Level::Display ? first.parameter : -1},
            level};
}

QModelIndex TreeModel::indexOf(Node node, int column) const
{
    if (!node.isValid())
        return {};
    const Place first{std::max(node.place.bank, 0), std::max(node.place.module, 0),
                      std::max(node.place.parameter, 0)};
    return createIndex(node.row(), column,
                       m_deviceIds.at(node.device) << deviceShift |
                           static_cast<quintptr>(node.level) << levelShift |
                           static_cast<quintptr>(first.parameterIndex()));
}

QModelIndex TreeModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? indexOf(nodeAt(parent).child(row), column) : QModelIndex();
}

QModelIndex TreeModel::parent(const QModelIndex& child) const
{
    return indexOf(nodeAt(child).parent());
}

int TreeModel::rowCount(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return countOf(m_deviceIds);
    return parent.column() == NameColumn ? nodeAt(parent).childCount() : 0;
}

QString TreeModel::summaryAt(Node node) const
{
    const Device& device = m_document.device(node.device);
    if (node.level == Level::Parameter)
        return summaryOf(device.parameter(node.place));
    if (node.level == Level::Module) {
        if (const int run = unusedRunAt(m_document.collection(), node); run > 0)
            return Text::tr("%1 free").arg(run);
    }
    const int count = node.level == Level::Device   ? activeParameters(device)
                      : node.level == Level::Module ? activeParameters(device.module(node.place))
                                                    : 0;
    return count > 0 ? QString::number(count) : QString();
}

QVariant TreeModel::colourAt(Node node) const
{
    const QPalette palette = QGuiApplication::palette();
    for (const Problem& problem : m_document.assessment(node.device).problems) {
        for (Node above = Node::at(node.device, problem.place); problem.isError() && above.isValid();
             above = above.parent()) {
            if (above == node)
                return colourOf(Severity::Error, palette);
        }
    }
    return isUnused(m_document.collection(), node) ? palette.color(QPalette::PlaceholderText) : QVariant();
}

QVariant TreeModel::data(const QModelIndex& index, int role) const
{
    const Node node = nodeAt(index);
    if (!node.isValid())
        return {};
    if (index.column() == SummaryColumn) {
        switch (role) {
        case Qt::DisplayRole:
            return summaryAt(node);
        case Qt::ForegroundRole:
            return QGuiApplication::palette().color(QPalette::PlaceholderText);
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        default:
            return {};
        }
    }
    const Device& device = m_document.device(node.device);
    const bool isParameter = node.level == Level::Parameter;
    const bool named = flags(index).testFlag(Qt::ItemIsEditable);
    if (role == Qt::DisplayRole)
        return titleOf(m_document.collection(), node);
    if (role == Qt::ForegroundRole)
        return colourAt(node);
    if (node.level == Level::Bank)
        return role == Qt::EditRole ? device.banks.at(node.place.bank).name : QVariant();
    if (role == Qt::EditRole && named)
        return isParameter ? device.parameter(node.place).name : device.entryAt(node.place).name();
    if (role == Qt::ToolTipRole && named)
        return plainToolTip(isParameter ? device.parameter(node.place).description
                                        : device.entryAt(node.place).description);
    return {};
}

Qt::ItemFlags TreeModel::flags(const QModelIndex& index) const
{
    const Level level = nodeAt(index).level;
    const bool named = level != Level::None && level != Level::Display;
    Qt::ItemFlags flags = QAbstractItemModel::flags(index) | Qt::ItemIsDropEnabled;
    flags.setFlag(Qt::ItemIsDragEnabled, index.isValid());
    return flags.setFlag(Qt::ItemIsEditable, named && index.column() == NameColumn);
}

bool TreeModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const Node node = nodeAt(index);
    m_document.edit(Text::tr("Rename"), node.device, [&](Device& device) {
        if (node.level == Level::Parameter)
            setName(device, node.place, value.toString());
        else if (node.level == Level::Bank)
            device.banks.at(node.place.bank).name = value.toString().trimmed();
        else
            nameEntry(device.entryAt(node.place), value.toString().trimmed());
    });
    return true;
}

} // namespace midihorst::editor
