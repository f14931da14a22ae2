"""The coupled equations as one band matrix, solved by LAPACK."""

import numpy as np

from reportgen.methods.pile_expansion.arrays import Floats, Mask
from reportgen.methods.pile_expansion.camclay import StepFailure
from reportgen.methods.pile_expansion.mesh import Mesh
from reportgen.methods.pile_expansion.seepage import Seepage


class Band:
    """Unknowns are the nodes' (r, z) displacements, then the elements' pressures; held ones are left out.

    Inside, they are interleaved and numbered along the mesh's shorter side, which keeps the band narrow.
    """

    def __init__(self, mesh: Mesh, seepage: Seepage, held: Mask) -> None:
        rank = mesh.nodes if mesh.columns <= mesh.rows else np.arange(mesh.nodes.size).reshape(-1, mesh.rows + 1).T
        order = np.argsort(np.concatenate([rank.ravel().repeat(2), rank[:-1, :-1].ravel()]), kind="stable")
        free = np.concatenate([~held.ravel(), np.ones(len(mesh.corners), dtype=bool)])
        self._unknowns = order[free[order]]
        number = np.full(len(free), -1)
        number[self._unknowns] = np.arange(len(self._unknowns))

        moves, pressures = number[mesh.freedoms], number[held.size :]
        own = pressures.repeat(8)
        rows = np.concatenate([moves.repeat(8), moves.ravel(), own, pressures[seepage.rows]])
        columns = np.concatenate([np.tile(moves, 8).ravel(), own, moves.ravel(), pressures[seepage.columns]])
        used = (rows >= 0) & (columns >= 0)
        self._width = width = int(np.abs(rows - columns)[used].max())
        # LAPACK's layout, column by column with room for pivoting. Entries of held unknowns go to one spare place.
        self._size = (3 * width + 1) * len(self._unknowns)
        self._places = np.where(used, columns * (3 * width + 1) + 2 * width + rows - columns, self._size)

    def solve(self, stiffness: Floats, coupling: Floats, flow: Floats, right_side: Floats) -> Floats:
        """Solve [[K, −L], [Lᵀ, H]] x = b from the elements' K and L and the entries of H."""
        # Imported here so that reading a project file does not load SciPy.
        from scipy.linalg.lapack import dgbsv

        entries = np.concatenate([stiffness.ravel(), -coupling.ravel(), coupling.ravel(), flow])
        matrix = np.bincount(self._places, entries, self._size + 1)[:-1].reshape(len(self._unknowns), -1).T
        *_, found, singular = dgbsv(self._width, self._width, matrix, right_side[self._unknowns], overwrite_ab=True)
        if singular or not np.isfinite(found).all():
            raise StepFailure
        solution = np.zeros_like(right_side)
        solution[self._unknowns] = found
        return solution
