"""The methods that always reach a verdict, and the questions that need one."""
