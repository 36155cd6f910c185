#pragma once

#include "app/editor/document/set_aside_store.h"
#include "midify/profile.h"
#include "model/node.h"
#include "targets/target_list.h"

#include <QUndoStack>

#include <functional>

namespace midihorst::editor {

/// Successive edits with the same key, such as the letters of a name, are undone as one.
struct MergeKey {
    Node node;
    Field field = Field::None;
    int item = -1;

    bool operator==(const MergeKey&) const = default;
};

/// The devices of one window, and where the user is in them. Every change goes through its undo stack.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Profile profile);
    ~Document() override;

    [[nodiscard]] const Collection& collection() const { return m_collection; }
    [[nodiscard]] int deviceCount() const { return countOf(m_collection.devices); }
    [[nodiscard]] const Device& device(int index) const { return m_collection.devices.at(index); }

    /// Replaces everything and forgets the history, as opening a file does.
    void reset(Collection collection, const QString& path = {});
    /// Empty until it has been saved or opened.
    [[nodiscard]] QString path() const { return m_path; }
    void markSaved(const QString& path);
    [[nodiscard]] bool isModified() const { return !m_undoStack.isClean(); }
    QUndoStack& undoStack() { return m_undoStack; }

    /// `change` works on a copy. If it changes nothing, there is nothing to undo.
    void edit(const QString& text, int device, const std::function<void(Device&)>& change,
              std::optional<MergeKey> key = {});
    void insertDevices(const QString& text, int at, std::vector<Device> devices);
    void removeDevices(const QString& text, const std::set<int>& devices);
    /// Makes the edits of `steps` one undo step.
    void group(const QString& text, const std::function<void()>& steps);

    /// The device's problems and memory use, on the target that the user has chosen.
    [[nodiscard]] const Assessment& assessment(int device) const { return assessment(device, m_targetId); }
    [[nodiscard]] const Assessment& assessment(int device, TargetId target) const;
    [[nodiscard]] TargetId targetId() const { return m_targetId; }
    [[nodiscard]] const Target& target() const { return *m_target; }
    void setTarget(TargetId target);
    [[nodiscard]] const Profile& profile() const { return m_profile; }
    void setProfile(const Profile& profile);
    /// Assesses every device anew, which words its problems in the current language.
    void reassess();

    [[nodiscard]] Node current() const { return m_current; }
    void setCurrent(Node node);
    /// Goes to the node, and puts the cursor into one of its fields.
    void reveal(Node node, Field field, int dump = -1);
    /// The nodes marked in the tree, in order; at least the current one, if there is one.
    [[nodiscard]] std::vector<Node> selection() const;
    /// The one marked node, such as a row of the module table; otherwise the current one.
    [[nodiscard]] Node selectedOrCurrent() const
    {
        return m_selection.size() == 1 ? m_selection.front() : m_current;
    }
    void setSelection(std::vector<Node> nodes);

    SetAside& setAsideFor(Node parameter) { return m_setAside.at(parameter); }

Q_SIGNALS:
    void aboutToReset();
    void wasReset();
    void aboutToInsert(int first, int last);
    void inserted(int first, int last);
    void aboutToRemove(int first, int last);
    void removed(int first, int last);
    /// `modules` holds the indices of the modules that differ.
    void deviceChanged(int device, const std::vector<int>& modules);
    /// Follows each of the above, and a change of profile or of target.
    void changed();
    void targetChanged();
    void pathChanged();
    void currentChanged();
    void selectionChanged();
    void fieldRequested(Field field, int dump);

private:
    friend class ChangeDevice;
    friend class InsertOrRemoveDevices;

    void push(QUndoCommand* command);
    void noteChange(int device, const std::vector<int>& modules);
    void put(int at, std::vector<Device> devices);
    std::vector<Device> take(int first, int count);

    Collection m_collection;
    Profile m_profile;
    std::shared_ptr<const Target> m_target;
    QString m_path;
    QUndoStack m_undoStack;
    TargetId m_targetId = TargetId::MidiBox;
    mutable std::vector<std::map<TargetId, Assessment>> m_assessments;
    Node m_current;
    std::vector<Node> m_selection;
    /// The name of a group that has had no edit yet: an empty one must leave no undo step.
    std::optional<QString> m_unopenedGroup;
    bool m_inGroup = false;
    SetAsideStore m_setAside{*this};
};

} // namespace midihorst::editor
