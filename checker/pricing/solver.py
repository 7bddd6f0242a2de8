"""The one place that speaks to HiGHS."""

from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
from scipy import sparse

from checker.pricing.errors import PricingError
from checker.pricing.network import Floats, Positions
from checker.pricing.program import LinearProgram

_STATUS = highspy.HighsModelStatus


class InfeasibleError(PricingError):
    """No solution meets the constraints."""


@dataclass(frozen=True)
class Optimum:
    """A solution. A row's dual is the change in cost when its bounds rise by one."""

    values: Floats
    duals: Floats
    cost: float


class Solver:
    """A linear program that keeps its basis as it is changed and solved again."""

    def __init__(self, program: LinearProgram, seconds: float, presolve: bool = False) -> None:
        self._seconds = seconds
        #: The lower and upper bounds of the columns, and of the rows, as they now stand.
        self.column_bounds, self.row_bounds = np.zeros((2, 0)), np.zeros((2, 0))
        self._highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        options: dict[str, bool | str] = {
            "output_flag": False,
            "solver": "simplex",
            "presolve": "on" if presolve else "off",
        }
        for option, value in options.items():
            self._highs.setOptionValue(option, value)
        self.add_columns(program.cost, program.lower, program.upper)
        self.add_rows(program.matrix().tocsr(), program.row_lower, program.row_upper)

    def _checked(self, status: object) -> None:
        if status == highspy.HighsStatus.kError:
            raise PricingError("the solver refused the case: a value is too large for it")

    def add_columns(self, cost: Floats, lower: Floats, upper: Floats) -> Positions:
        """Add variables that are in no row yet, and return their positions."""
        first, none = self._highs.getNumCol(), np.zeros(0, np.int32)
        self._checked(self._highs.addCols(len(cost), cost, lower, upper, 0, none, none, np.zeros(0)))
        self.column_bounds = np.hstack([self.column_bounds, [lower, upper]])
        return np.arange(first, first + len(cost))

    def add_rows(self, rows: sparse.csr_array, lower: Floats, upper: Floats) -> Positions:
        """Add constraints and return their positions."""
        first, starts, columns = self._highs.getNumRow(), rows.indptr.astype(np.int32), rows.indices.astype(np.int32)
        self._checked(self._highs.addRows(len(lower), lower, upper, rows.nnz, starts, columns, rows.data))
        self.row_bounds = np.hstack([self.row_bounds, [lower, upper]])
        return np.arange(first, first + len(lower))

    def set_columns(self, columns: Positions, cost: Floats, lower: Floats, upper: Floats) -> None:
        """Change costs and bounds."""
        self._checked(self._highs.changeColsCost(len(columns), columns.astype(np.int32), cost))
        self.bound_columns(columns, lower, upper)

    def bound_columns(self, columns: Positions, lower: Floats, upper: Floats) -> None:
        """Change bounds."""
        self._checked(self._highs.changeColsBounds(len(columns), columns.astype(np.int32), lower, upper))
        self.column_bounds[:, columns] = lower, upper

    def set_rows(self, rows: Positions, lower: Floats, upper: Floats) -> None:
        """Change bounds."""
        self._checked(self._highs.changeRowsBounds(len(rows), rows.astype(np.int32), lower, upper))
        self.row_bounds[:, rows] = lower, upper

    def set_coefficients(self, rows: Positions, column: int, values: Floats) -> None:
        """Change one column's entries."""
        for row, value in zip(rows, values, strict=True):
            self._highs.changeCoeff(int(row), column, float(value))

    def solve(self) -> Optimum:
        """The optimum, or an error: a run that stopped early has no prices."""
        highs = self._highs
        highs.setOptionValue("time_limit", highs.getRunTime() + self._seconds)
        highs.run()
        if highs.getModelStatus() not in (_STATUS.kOptimal, _STATUS.kTimeLimit):
            highs.clearSolver()  # A stale basis can be too ill-conditioned to finish from.
            highs.run()
        status = highs.getModelStatus()
        if status in (_STATUS.kInfeasible, _STATUS.kUnboundedOrInfeasible):
            raise InfeasibleError("the case is infeasible")
        if status == _STATUS.kTimeLimit:
            raise PricingError(f"the solver reached its limit of {self._seconds:g} seconds without an optimum")
        if status != _STATUS.kOptimal:
            raise PricingError(f"the solver stopped without an optimum: {highs.modelStatusToString(status)}")
        solution = highs.getSolution()
        return Optimum(np.array(solution.col_value), np.array(solution.row_dual), highs.getObjectiveValue())

    def activities(self) -> Floats:
        """The value of each row in the last solution."""
        return np.array(self._highs.getSolution().row_value)

    def basis(self) -> Positions:
        """The basic variables of the last solution: a column's position, or the number of columns plus a row's."""
        status, basic = self._highs.getBasicVariables()
        self._checked(status)
        return np.asarray(np.where(basic >= 0, basic, self.column_bounds.shape[1] - 1 - basic), np.intp)

    def basis_solve(self, by_row: Floats) -> Floats:
        """The inverse of the basis times a vector. A row's own variable is the negative of its value."""
        status, solved = self._highs.getBasisSolve(by_row)
        self._checked(status)
        return np.asarray(solved)

    def basis_inverse_row(self, position: int) -> Floats:
        """One row of the inverse of the basis."""
        status, row = self._highs.getBasisInverseRow(position)
        self._checked(status)
        return np.asarray(row)

    def program(self) -> LinearProgram:
        """The program as it now stands."""
        self._highs.ensureColwise()
        held, program = self._highs.getLp(), LinearProgram()
        columns = program.add_columns(held.num_col_, held.col_cost_, held.col_lower_, held.col_upper_)
        program.add_rows(held.num_row_, held.row_lower_, held.row_upper_)
        entries = held.a_matrix_
        program.put(entries.index_, np.repeat(columns, np.diff(entries.start_)), entries.value_)
        return program
