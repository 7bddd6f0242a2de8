"""Parquet files."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import pyarrow as pa
import pyarrow.parquet

from checker.inputs.arrays import counting
from checker.inputs.dataset import Unreadable
from checker.inputs.readers import File
from checker.inputs.readers.archives import Allowance
from checker.inputs.readers.typed_columns import TYPED_BATCH_ROWS, as_text
from checker.inputs.sheets import Batch, Sheet

_DAMAGE = (pa.ArrowException, OSError, UnicodeError, KeyError)


def read(file: File) -> Iterator[Sheet]:
    def batches(positions: Sequence[int]) -> Iterator[Batch]:
        row = 1
        try:
            wanted = [header[at] for at in positions]
            for batch in parquet.iter_batches(TYPED_BATCH_ROWS, columns=wanted, use_threads=False):
                batch.validate(full=True)
                yield Batch(counting(row, len(batch)), {at: as_text(batch[header[at]]) for at in positions})
                row += len(batch)
        except _DAMAGE as error:
            raise Unreadable(f"is damaged from here on ({error})", row) from error

    with file.path.open("rb") as stream:
        try:
            metadata = pyarrow.parquet.read_metadata(stream)
            _refuse_vast(file, metadata)
            # Text stays dictionary-encoded until its size is known.
            leaves = [metadata.schema.column(at).path for at in range(metadata.num_columns)]
            parquet = pyarrow.parquet.ParquetFile(stream, metadata=metadata, read_dictionary=leaves, pre_buffer=False)
            header = parquet.schema_arrow.names
        except _DAMAGE as error:
            raise Unreadable(f"is a damaged or incomplete Parquet file ({error})") from error
        yield Sheet(file.name, header, batches)


def _refuse_vast(file: File, metadata: pyarrow.parquet.FileMetaData) -> None:
    groups = [metadata.row_group(at) for at in range(metadata.num_row_groups)]
    Allowance.of(file).spend(sum(max(group.total_byte_size, group.num_rows * group.num_columns) for group in groups))
