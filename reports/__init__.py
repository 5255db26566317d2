"""Results in, documents out: sheets, drawings, PDFs and their seals."""
