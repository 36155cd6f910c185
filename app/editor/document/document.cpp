#include "app/editor/document/document.h"

#include "app/common/target_choice.h"
#include "app/editor/document/commands.h"
#include "model/editing.h"

#include <ranges>

namespace midihorst::editor {

Document::Document(Profile profile) : m_profile(std::move(profile)), m_target(chooseTarget(m_profile)) {}

Document::~Document()
{
    // The stack reports that it is clean as it goes, to listeners that would then ask us.
    m_undoStack.disconnect();
}

void Document::reset(Collection collection, const QString& path)
{
    setCurrent({});
    Q_EMIT aboutToReset();
    m_collection = std::move(collection);
    m_assessments.assign(m_collection.devices.size(), {});
    m_selection.clear();
    Q_EMIT wasReset();
    m_undoStack.clear();
    markSaved(path);
    Q_EMIT changed();
    setCurrent(Node::at(0));
}

void Document::markSaved(const QString& path)
{
    m_path = path;
    m_undoStack.setClean();
    Q_EMIT pathChanged();
}

void Document::edit(const QString& text, int device, const std::function<void(Device&)>& change,
                    std::optional<MergeKey> key)
{
    Device copy = this->device(device);
    change(copy);
    releaseEdited(copy, this->device(device));
    auto command = std::make_unique<ChangeDevice>(*this, device, std::move(copy), key);
    command->setText(text);
    if (!command->changesNothing())
        push(command.release());
}

void Document::insertDevices(const QString& text, int at, std::vector<Device> devices)
{
    if (devices.empty())
        return;
    auto* command = new InsertOrRemoveDevices(*this, at, std::move(devices));
    command->setText(text);
    push(command);
}

void Document::removeDevices(const QString& text, const std::set<int>& devices)
{
    group(text, [&] {
        std::for_each(devices.rbegin(), devices.rend(),
                      [this](int index) { push(new InsertOrRemoveDevices(*this, index)); });
    });
}

void Document::group(const QString& text, const std::function<void()>& steps)
{
    if (m_inGroup)
        return steps();
    m_inGroup = true;
    m_unopenedGroup = text;
    steps();
    m_inGroup = false;
    if (!std::exchange(m_unopenedGroup, std::nullopt))
        m_undoStack.endMacro();
}

void Document::push(QUndoCommand* command)
{
    if (const auto text = std::exchange(m_unopenedGroup, std::nullopt))
        m_undoStack.beginMacro(*text);
    m_undoStack.push(command);
}

const Assessment& Document::assessment(int device, TargetId target) const
{
    std::map<TargetId, Assessment>& cached = m_assessments.at(device);
    if (!cached.contains(target))
        cached.emplace(target, (target == m_targetId ? m_target : chooseTarget(m_profile, target))
                                   ->assess(this->device(device)));
    return cached.at(target);
}

void Document::setTarget(TargetId target)
{
    if (std::exchange(m_targetId, target) == target)
        return;
    m_target = chooseTarget(m_profile, target);
    Q_EMIT targetChanged();
    reassess();
    if (deviceCount() == 0)
        Q_EMIT changed();
}

void Document::setProfile(const Profile& profile)
{
    if (std::exchange(m_profile, profile) == profile)
        return;
    m_target = chooseTarget(profile, m_targetId);
    reassess();
}

void Document::reassess()
{
    for (int device = 0; device < deviceCount(); ++device)
        noteChange(device, {});
}

void Document::setCurrent(Node node)
{
    if (node.device < 0 || node.device >= deviceCount())
        node = {};
    if (std::exchange(m_current, node) != node)
        Q_EMIT currentChanged();
}

void Document::reveal(Node node, Field field, int dump)
{
    setCurrent(node);
    Q_EMIT fieldRequested(field, dump);
}

std::vector<Node> Document::selection() const
{
    return m_selection.empty() && m_current.isValid() ? std::vector{m_current} : m_selection;
}

void Document::setSelection(std::vector<Node> nodes)
{
    std::ranges::sort(nodes);
    m_selection = std::move(nodes);
    Q_EMIT selectionChanged();
}

void Document::noteChange(int device, const std::vector<int>& modules)
{
    m_assessments.at(device).clear();
    Q_EMIT deviceChanged(device, modules);
    Q_EMIT changed();
}

void Document::put(int at, std::vector<Device> devices)
{
    const int last = at + countOf(devices) - 1;
    // Nobody looks at a device while the numbers shift.
    setCurrent({});
    Q_EMIT aboutToInsert(at, last);
    m_assessments.insert(m_assessments.begin() + at, devices.size(), {});
    m_collection.devices.insert(m_collection.devices.begin() + at, std::move_iterator(devices.begin()),
                                std::move_iterator(devices.end()));
    Q_EMIT inserted(at, last);
    Q_EMIT changed();
    setCurrent(Node::at(at));
}

std::vector<Device> Document::take(int first, int count)
{
    setCurrent({});
    Q_EMIT aboutToRemove(first, first + count - 1);
    const auto begin = m_collection.devices.begin() + first;
    std::vector<Device> taken(std::make_move_iterator(begin), std::make_move_iterator(begin + count));
    m_collection.devices.erase(begin, begin + count);
    m_assessments.erase(m_assessments.begin() + first, m_assessments.begin() + first + count);
    m_selection.clear();
    Q_EMIT removed(first, first + count - 1);
    Q_EMIT changed();
    setCurrent(Node::at(std::min(first, deviceCount() - 1)));
    return taken;
}

} // namespace midihorst::editor
