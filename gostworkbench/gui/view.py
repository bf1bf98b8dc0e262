"""How our objects look in the tree and the 3D view. The class's name is part of the file format."""

from typing import Any

from ..objects.file_format import identity
from ..objects.file_format.identity import Object
from ..objects.tree.presenting import LINE_COLOR
from ..shapes.progress import listeners
from .progress import show
from .resources import icon

listeners.append(show)


class View:
    def attach(self, view: Any) -> None:
        self.view = view

    def getIcon(self) -> str:
        return icon(getattr(self.view.Object, identity.KIND, "Drawing"))

    def isShow(self) -> bool:
        """A drawing has nothing in the 3D view, for which the tree would grey it."""
        if identity.is_part(self.view.Object):
            raise NotImplementedError  # FreeCAD then answers itself.
        return True

    def claimChildren(self) -> list[Object]:
        obj = self.view.Object
        if not identity.is_part(obj):
            return []
        from ..objects.geometry import solids
        from ..objects.tree import ownership

        # Outside a Body, a cut stands for the solid that it was made in.
        base = None if hasattr(obj, "BaseFeature") else solids.base_of(obj)
        children = ownership.children(obj)
        # FreeCAD leaves out of a container's shape and export whatever hangs under another object.
        if obj.getParentGeoFeatureGroup() is not None:
            children = [child for child in children if not identity.is_part(child)]
        return ([base] if base else []) + children

    def doubleClicked(self, view: Any) -> bool:
        from .opening import edit

        edit(view.Object)
        return True

    def setupContextMenu(self, view: Any, menu: Any) -> None:
        from ..core.declaring.language import tr

        action = menu.addAction(tr("Edit"))
        action.triggered.connect(lambda: self.doubleClicked(view))

    def setEdit(self, view: Any, mode: int = 0) -> bool | None:
        if mode != 0:
            return None  # Transform and face colours stay FreeCAD's.
        self.doubleClicked(view)
        return False  # The panel keeps its own transaction, which an edit mode would commit.

    def onChanged(self, view: Any, name: str) -> None:
        # Hiding a drive hides its parts.
        if name == "Visibility" and not view.Object.Document.Restoring:
            for member in filter(identity.is_part, identity.followers(view.Object)):
                member.Visibility = view.Visibility and not identity.is_dormant(member)

    def updateData(self, obj: Object, name: str) -> None:
        if name == "RealChain" and identity.is_live(obj) and not obj.Document.Transacting:
            _dress(obj)

    def dumps(self) -> None:
        return None

    def loads(self, state: None) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


def present(obj: Object) -> None:
    """Give an object our view provider, if it is new or was saved without one."""
    view = obj.ViewObject
    if isinstance(view.Proxy, View):
        if identity.is_part(obj):
            _mend_lines(obj)
        return
    visible, new = obj.Visibility, view.Proxy is None
    view.Proxy = View()
    view.Proxy.view = view
    if new and identity.is_part(obj):
        _dress(obj)
    view.Visibility = visible


def _mend_lines(part: Object) -> None:
    """Format 1 left bare lines in FreeCAD's black, which a dark theme hides."""
    for obj in (part, *identity.followers(part, "Outline")):
        view = obj.ViewObject
        is_line = not obj.Shape.isNull() and not obj.Shape.countElement("Face")
        if max(view.LineColor[:3]) < 0.15 and is_line:
            view.LineColor = view.PointColor = LINE_COLOR


def _dress(obj: Object) -> None:
    from ..objects.kinds import kind_of
    from .looks import LOOKS

    view, look = obj.ViewObject, LOOKS.get(getattr(obj, identity.KIND))
    if look and not hasattr(obj, "BaseFeature"):
        view.ShapeColor = look.color
        view.LineWidth = 1  # Teeth and threads have so many edges that thicker ones hide them.
    if (
        getattr(obj, "RealChain", False) and not kind_of(obj).has_stages
    ):  # Hundreds of small round parts.
        view.LineColor = view.PointColor = (0.1, 0.1, 0.1)
        view.AngularDeflection, view.Deviation, view.PointSize = 45, 0.5, 1
        return
    if look and look.is_line:
        view.LineColor, view.PointColor, view.LineWidth = LINE_COLOR, LINE_COLOR, 2
    if look and look.smooth:
        view.AngularDeflection, view.Deviation = 10, 0.1
