#include "app/editor/mapping/mapping_list.h"

#include "app/editor/playing/play_session.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace midihorst::editor {
namespace {

QString numberOfKnob(const KnobSource& source)
{
    const QString pattern = source.kind == KnobSource::Kind::Note   ? Text::tr("Note %1")
                            : source.kind == KnobSource::Kind::Nrpn ? QString("NRPN %1")
                                                                    : QString("CC %1");
    return pattern.arg(source.number);
}

QString describeKnobTarget(const KnobTarget& target)
{
    const auto* mark = std::get_if<ControlMark>(&target);
    if (!mark)
        return Text::tr("Control %1 of the group").arg(std::get<GroupKnob>(target).index + 1);
    const QString name = mark->group.isEmpty() ? mark->name : mark->name + " (" + mark->group + ')';
    return mark->isLost ? Text::tr("Missing: %1").arg(name) : name;
}

} // namespace

QString describeKnob(const KnobSource& source)
{
    QStringList parts{Text::tr("%1 on channel %2").arg(numberOfKnob(source)).arg(source.channel)};
    if (source.bits == Bits::Fourteen)
        parts << Text::tr("14 bits");
    if (source.mode != Mode::Absolute)
        parts << Text::tr("endless");
    return parts.join(", ");
}

MappingList::MappingList(PlaySession& session) : m_session(session)
{
    setAccessibleName(Text::tr("Assignments"));
    setHeaderLabels({Text::tr("From"), Text::tr("Ch."), Text::tr("Moves")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumHeight(4 * fontMetrics().height());
    header()->setMinimumSectionSize(fontMetrics().height());
    connect(&session, &PlaySession::mappingChanged, this, &MappingList::refresh);
}

void MappingList::refresh()
{
    // It may hold a thousand rows, and is mostly out of sight.
    if (!isVisible())
        return;
    clear();
    QList<QTreeWidgetItem*> rows;
    for (const Assignment& assignment : m_session.mapping().assignments) {
        const KnobSource& source = assignment.source;
        const bool isDaw = assignment.peer == Peer::Daw;
        const QString target = describeKnobTarget(assignment.target);
        auto* row = new QTreeWidgetItem(
            {(isDaw ? "DAW " : "") + numberOfKnob(source), QString::number(source.channel), target});
        for (int column = 0; column < columnCount(); ++column)
            row->setToolTip(column, plainToolTip(describeKnob(source) + '\n' + target));
        if (const auto* mark = std::get_if<ControlMark>(&assignment.target); mark && mark->isLost)
            row->setForeground(2, colourOf(Severity::Warning, palette()));
        rows << row;
    }
    addTopLevelItems(rows);
    resizeColumnToContents(0);
    resizeColumnToContents(1);
    scrollToBottom();
}

void MappingList::removeMarked()
{
    Mapping kept;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        if (!topLevelItem(row)->isSelected())
            kept.assignments.push_back(m_session.mapping().assignments.at(row));
    }
    if (isVisible() && !selectedItems().isEmpty())
        m_session.setMapping(kept);
}

bool MappingList::event(QEvent* event)
{
    // The editor's Del would delete a part of the template.
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Delete)) {
        event->accept();
        return true;
    }
    return QTreeWidget::event(event);
}

void MappingList::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Delete))
        removeMarked();
    else
        QTreeWidget::keyPressEvent(event);
}

void MappingList::showEvent(QShowEvent* event)
{
    QTreeWidget::showEvent(event);
    refresh();
}

} // namespace midihorst::editor
